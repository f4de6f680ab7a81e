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
  text: "请输入文本",
  email: "请输入电子邮件地址",
  url: "请输入网址",
  whole: "请输入整数",
  number: "请输入数字",
  bool: "请回答“是”或“否”",
  date: "请输入有效的日期",
  time: "请输入时间",
  datetime: "请输入日期和时间",
  file: "请选择文件",
  json: "请输入有效的 JSON",
  list: "请提供一组值",
  group: "请填写此组的字段",
  other: "请检查此值",
  skipped: "因时钟调整，该时间不存在。请输入更早或更晚的时间",
  rounded: "此数字已被电子表格舍入。请将该列设为文本格式后重新输入",
  withExample: (message, example) => `${message}，例如 ${example}`,
  writeAs: (suggestion) => `请写作 ${suggestion}`,
  brokenJson: (line, column) => `JSON 第 ${line} 行第 ${column} 列有错误`,
  cellError: (error) => `此单元格显示错误 ${error}。请在电子表格中更正`,
};

/** Messages in Simplified Chinese. Model-written, and not checked by a native speaker. */
export const zh: MessageSet = {
  required: ({ expected }) => (isPicked(expected) ? "请进行选择" : "请填写此字段"),
  type: (issue) => typeMessage(issue, TYPES),
  ambiguous: ({ readings }) => `此值有歧义。请写成 ${readings.join(" 或 ")}`,
  multiple: "请只提供一个值",
  choice: ({ choices, suggestion }) =>
    suggestion
      ? TYPES.writeAs(suggestion)
      : choiceMessage(choices, {
          tick: "请勾选此框以继续",
          few: "请选择以下之一：",
          many: "请从选项中选择一项",
          separator: "、",
        }),
  regex: "请使用要求的格式",
  pattern: "请使用要求的格式",
  min: ({ min, unit }) => `请输入不${unit === "number" ? "小于" : "早于"} ${min} 的值`,
  max: ({ max, unit }) => `请输入不${unit === "number" ? "大于" : "晚于"} ${max} 的值`,
  step: ({ step, unit }) =>
    `请以 ${step} ${{ number: "", date: "天", time: "秒" }[unit]}为间隔输入`,
  minLength: ({ minLength, unit }) =>
    unit === "items" ? `请至少添加 ${minLength} 项` : `请至少输入 ${minLength} 个字符`,
  maxLength: ({ maxLength, unit }) =>
    unit === "items" ? `最多只能添加 ${maxLength} 项` : `最多只能输入 ${maxLength} 个字符`,
  accept: ({ accept }) => `请选择 ${fileKinds(accept).join(" 或 ")} 类型的文件`,
  maxSize: ({ maxSize }) => `请选择不超过 ${formatSize(maxSize)} 的文件`,
  unknown: "请删除此字段",
  custom: "请检查此值",
  limit: ({ limit, allowed }) => `请减少发送的数据：limits.${limit} 的上限为 ${allowed}`,
  data: ({ line, column }) =>
    line ? TYPES.brokenJson(line, column!) : "请发送表单、查询或 JSON 对象",
};
