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
  text: "Geben Sie Text ein",
  email: "Geben Sie eine E-Mail-Adresse ein",
  url: "Geben Sie eine Webadresse ein",
  whole: "Geben Sie eine ganze Zahl ein",
  number: "Geben Sie eine Zahl ein",
  bool: "Antworten Sie mit Ja oder Nein",
  date: "Geben Sie ein gültiges Datum ein",
  time: "Geben Sie eine Uhrzeit ein",
  datetime: "Geben Sie Datum und Uhrzeit ein",
  file: "Wählen Sie eine Datei aus",
  json: "Geben Sie gültiges JSON ein",
  list: "Geben Sie eine Liste von Werten an",
  group: "Füllen Sie die Felder dieser Gruppe aus",
  other: "Prüfen Sie diesen Wert",
  skipped:
    "Diese Uhrzeit entfällt durch die Zeitumstellung. Geben Sie eine frühere oder spätere ein",
  rounded:
    "Die Tabellenkalkulation hat diese Zahl gerundet. Formatieren Sie die Spalte als Text und geben Sie die Zahl neu ein",
  withExample: (message, example) => `${message}, z. B. ${example}`,
  writeAs: (suggestion) => `Schreiben Sie ${suggestion}`,
  brokenJson: (line, column) => `Das JSON ist in Zeile ${line}, Spalte ${column} fehlerhaft`,
  cellError: (error) => `Diese Zelle zeigt den Fehler ${error}. Korrigieren Sie sie in der Tabelle`,
};

/** Messages in German. Model-written, and not checked by a native speaker. */
export const de: MessageSet = {
  required: ({ expected }) =>
    isPicked(expected) ? "Treffen Sie eine Auswahl" : "Füllen Sie dieses Feld aus",
  type: (issue) => typeMessage(issue, TYPES),
  ambiguous: ({ readings }) =>
    `Diese Angabe ist mehrdeutig. Schreiben Sie ${readings.join(" oder ")}`,
  multiple: "Geben Sie nur einen Wert an",
  choice: ({ choices, suggestion }) =>
    suggestion
      ? TYPES.writeAs(suggestion)
      : choiceMessage(choices, {
          tick: "Setzen Sie dieses Häkchen, um fortzufahren",
          few: "Wählen Sie einen dieser Werte: ",
          many: "Wählen Sie eine der Optionen",
        }),
  regex: "Verwenden Sie das verlangte Format",
  pattern: "Verwenden Sie das verlangte Format",
  min: ({ min, unit }) => `Geben Sie ${min} oder ${unit === "number" ? "mehr" : "später"} ein`,
  max: ({ max, unit }) => `Geben Sie ${max} oder ${unit === "number" ? "weniger" : "früher"} ein`,
  step: ({ step, unit }) => {
    const days = counted(step, "Tag", "Tagen");
    const seconds = counted(step, "Sekunde", "Sekunden");
    return `Verwenden Sie Schritte von ${{ number: step, date: days, time: seconds }[unit]}`;
  },
  minLength: ({ minLength, unit }) =>
    unit === "items"
      ? `Geben Sie mindestens ${counted(minLength, "Eintrag", "Einträge")} an`
      : `Verwenden Sie mindestens ${minLength} Zeichen`,
  maxLength: ({ maxLength, unit }) =>
    unit === "items"
      ? `Geben Sie höchstens ${counted(maxLength, "Eintrag", "Einträge")} an`
      : `Verwenden Sie höchstens ${maxLength} Zeichen`,
  accept: ({ accept }) => `Wählen Sie eine Datei vom Typ ${fileKinds(accept).join(" oder ")}`,
  maxSize: ({ maxSize }) =>
    `Wählen Sie eine Datei mit höchstens ${formatSize(maxSize).replace(".", ",")}`,
  unknown: "Entfernen Sie dieses Feld",
  custom: "Prüfen Sie diesen Wert",
  limit: ({ limit, allowed }) => `Senden Sie weniger Daten: limits.${limit} erlaubt ${allowed}`,
  data: ({ line, column }) =>
    line
      ? TYPES.brokenJson(line, column!)
      : "Senden Sie ein Formular, eine Abfrage oder ein JSON-Objekt",
};
