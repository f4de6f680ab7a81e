import { formatSize } from "../param-types/file.js";
import {
  choiceMessage,
  fileKinds,
  isPicked,
  type MessageSet,
  typeMessage,
  type TypeWording,
} from "./wording.js";

const TYPES: TypeWording = {
  text: "テキストを入力してください",
  email: "メールアドレスを入力してください",
  url: "URLを入力してください",
  whole: "整数を入力してください",
  number: "数値を入力してください",
  bool: "「はい」か「いいえ」で答えてください",
  date: "実在する日付を入力してください",
  time: "時刻を入力してください",
  datetime: "日付と時刻を入力してください",
  file: "ファイルを選択してください",
  json: "有効なJSONを入力してください",
  list: "値のリストを指定してください",
  group: "このグループの項目を入力してください",
  other: "この値を確認してください",
  skipped: "この時刻は時間の切り替えにより存在しません。前後の時刻を入力してください",
  rounded: "この数値は表計算ソフトで丸められています。列の書式を文字列にして入力し直してください",
  withExample: (message, example) => `${message}（例：${example}）`,
  writeAs: (suggestion) => `${suggestion} と入力してください`,
  brokenJson: (line, column) => `JSONの${line}行目、${column}文字目に誤りがあります`,
  cellError: (error) => `このセルはエラー（${error}）です。表計算ソフトで修正してください`,
};

/** Messages in Japanese. Model-written, and not checked by a native speaker. */
export const ja: MessageSet = {
  required: ({ expected }) =>
    isPicked(expected) ? "選択してください" : "この項目を入力してください",
  type: (issue) => typeMessage(issue, TYPES),
  ambiguous: ({ readings }) =>
    `複数の解釈ができます。${readings.join(" または ")} と入力してください`,
  multiple: "値は1つだけ指定してください",
  choice: ({ choices, suggestion }) =>
    suggestion
      ? TYPES.writeAs(suggestion)
      : choiceMessage(choices, {
          tick: "続行するにはチェックを入れてください",
          few: "次の中から選択してください：",
          many: "選択肢の中から選択してください",
          separator: "、",
        }),
  regex: "指定された形式で入力してください",
  pattern: "指定された形式で入力してください",
  min: ({ min, unit }) => `${min}${unit === "number" ? "以上" : "以降"}の値を入力してください`,
  max: ({ max, unit }) => `${max}${unit === "number" ? "以下" : "以前"}の値を入力してください`,
  step: ({ step, unit }) =>
    `${step}${{ number: "", date: "日", time: "秒" }[unit]}刻みで入力してください`,
  minLength: ({ minLength, unit }) =>
    unit === "items"
      ? `${minLength}件以上指定してください`
      : `${minLength}文字以上で入力してください`,
  maxLength: ({ maxLength, unit }) =>
    unit === "items"
      ? `${maxLength}件以内で指定してください`
      : `${maxLength}文字以内で入力してください`,
  accept: ({ accept }) => `${fileKinds(accept).join(" または ")} 形式のファイルを選択してください`,
  maxSize: ({ maxSize }) => `${formatSize(maxSize)}以下のファイルを選択してください`,
  unknown: "この項目を削除してください",
  custom: "この値を確認してください",
  limit: ({ limit, allowed }) =>
    `データを減らしてください（limits.${limit} の上限は${allowed}です）`,
  data: ({ line, column }) =>
    line
      ? TYPES.brokenJson(line, column!)
      : "フォーム、クエリ、またはJSONオブジェクトを送信してください",
};
