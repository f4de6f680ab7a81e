import { formatSize } from "../param-types/file.js";
import {
  choiceMessage,
  counted,
  fileKinds,
  isPicked,
  type MessageSet,
  typeMessage,
  type TypeWording,
} from "./wording.js";

const TYPES: TypeWording = {
  text: "Digite um texto",
  email: "Digite um endereço de e-mail",
  url: "Digite um endereço da web",
  whole: "Digite um número inteiro",
  number: "Digite um número",
  bool: "Responda sim ou não",
  date: "Digite uma data válida",
  time: "Digite um horário",
  datetime: "Digite uma data e um horário",
  file: "Escolha um arquivo",
  json: "Digite um JSON válido",
  list: "Informe uma lista de valores",
  group: "Preencha os campos deste grupo",
  other: "Verifique este valor",
  skipped: "Este horário não existe devido à mudança de hora. Digite um anterior ou posterior",
  rounded: "A planilha arredondou este número. Formate a coluna como texto e digite-o novamente",
  withExample: (message, example) => `${message}, como ${example}`,
  writeAs: (suggestion) => `Escreva como ${suggestion}`,
  brokenJson: (line, column) => `O JSON tem um erro na linha ${line}, coluna ${column}`,
  cellError: (error) => `Esta célula mostra o erro ${error}. Corrija-a na planilha`,
};

/** Messages in Brazilian Portuguese. Model-written, and not checked by a native speaker. */
export const pt: MessageSet = {
  required: ({ expected }) => (isPicked(expected) ? "Selecione uma opção" : "Preencha este campo"),
  type: (issue) => typeMessage(issue, TYPES),
  ambiguous: ({ readings }) => `Este valor é ambíguo. Escreva ${readings.join(" ou ")}`,
  multiple: "Informe apenas um valor",
  choice: ({ choices, suggestion }) =>
    suggestion
      ? TYPES.writeAs(suggestion)
      : choiceMessage(choices, {
          tick: "Marque esta caixa para continuar",
          few: "Escolha um destes valores: ",
          many: "Escolha uma das opções",
        }),
  regex: "Use o formato solicitado",
  pattern: "Use o formato solicitado",
  min: ({ min, unit }) => `Digite ${min} ou ${unit === "number" ? "mais" : "posterior"}`,
  max: ({ max, unit }) => `Digite ${max} ou ${unit === "number" ? "menos" : "anterior"}`,
  step: ({ step, unit }) => {
    const days = counted(step, "dia", "dias");
    const seconds = counted(step, "segundo", "segundos");
    return `Use intervalos de ${{ number: step, date: days, time: seconds }[unit]}`;
  },
  minLength: ({ minLength, unit }) =>
    unit === "items"
      ? `Adicione pelo menos ${counted(minLength, "item", "itens")}`
      : `Use pelo menos ${counted(minLength, "caractere", "caracteres")}`,
  maxLength: ({ maxLength, unit }) =>
    unit === "items"
      ? `Adicione no máximo ${counted(maxLength, "item", "itens")}`
      : `Use no máximo ${counted(maxLength, "caractere", "caracteres")}`,
  accept: ({ accept }) => `Escolha um arquivo do tipo ${fileKinds(accept).join(" ou ")}`,
  maxSize: ({ maxSize }) => `Escolha um arquivo de até ${formatSize(maxSize).replace(".", ",")}`,
  unknown: "Remova este campo",
  custom: "Verifique este valor",
  limit: ({ limit, allowed }) => `Envie menos dados: limits.${limit} permite ${allowed}`,
  data: ({ line, column }) =>
    line ? TYPES.brokenJson(line, column!) : "Envie um formulário, uma consulta ou um objeto JSON",
};
