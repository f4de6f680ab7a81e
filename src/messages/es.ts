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
  text: "Introduce un texto",
  email: "Introduce una dirección de correo",
  url: "Introduce una dirección web",
  whole: "Introduce un número entero",
  number: "Introduce un número",
  bool: "Responde sí o no",
  date: "Introduce una fecha válida",
  time: "Introduce una hora",
  datetime: "Introduce una fecha y una hora",
  file: "Elige un archivo",
  json: "Introduce un JSON válido",
  list: "Indica una lista de valores",
  group: "Rellena los campos de este grupo",
  other: "Revisa este valor",
  skipped: "Esta hora no existe por el cambio de horario. Introduce una anterior o posterior",
  rounded:
    "La hoja de cálculo ha redondeado este número. Da formato de texto a la columna y vuelve a escribirlo",
  withExample: (message, example) => `${message}, como ${example}`,
  writeAs: (suggestion) => `Escríbelo como ${suggestion}`,
  brokenJson: (line, column) => `El JSON tiene un error en la línea ${line}, columna ${column}`,
  cellError: (error) => `Esta celda muestra el error ${error}. Corrígela en la hoja de cálculo`,
};

/** Messages in Spanish. Model-written, and not checked by a native speaker. */
export const es: MessageSet = {
  required: ({ expected }) => (isPicked(expected) ? "Selecciona una opción" : "Rellena este campo"),
  type: (issue) => typeMessage(issue, TYPES),
  ambiguous: ({ readings }) => `Este valor es ambiguo. Escríbelo como ${readings.join(" o ")}`,
  multiple: "Indica un solo valor",
  choice: ({ choices, suggestion }) =>
    suggestion
      ? TYPES.writeAs(suggestion)
      : choiceMessage(choices, {
          tick: "Marca esta casilla para continuar",
          few: "Elige uno de estos valores: ",
          many: "Elige una de las opciones",
        }),
  regex: "Usa el formato solicitado",
  pattern: "Usa el formato solicitado",
  min: ({ min, unit }) => `Introduce ${min} o ${unit === "number" ? "más" : "posterior"}`,
  max: ({ max, unit }) => `Introduce ${max} o ${unit === "number" ? "menos" : "anterior"}`,
  step: ({ step, unit }) => {
    const days = counted(step, "día", "días");
    const seconds = counted(step, "segundo", "segundos");
    return `Usa intervalos de ${{ number: step, date: days, time: seconds }[unit]}`;
  },
  minLength: ({ minLength, unit }) =>
    unit === "items"
      ? `Añade al menos ${counted(minLength, "elemento", "elementos")}`
      : `Usa al menos ${counted(minLength, "carácter", "caracteres")}`,
  maxLength: ({ maxLength, unit }) =>
    unit === "items"
      ? `Añade como máximo ${counted(maxLength, "elemento", "elementos")}`
      : `Usa como máximo ${counted(maxLength, "carácter", "caracteres")}`,
  accept: ({ accept }) => `Elige un archivo de tipo ${fileKinds(accept).join(" o ")}`,
  maxSize: ({ maxSize }) => `Elige un archivo de ${formatSize(maxSize)} o menos`,
  unknown: "Elimina este campo",
  custom: "Revisa este valor",
  limit: ({ limit, allowed }) => `Envía menos datos: limits.${limit} permite ${allowed}`,
  data: ({ line, column }) =>
    line ? TYPES.brokenJson(line, column!) : "Envía un formulario, una consulta o un objeto JSON",
};
