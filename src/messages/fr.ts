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
  text: "Saisissez du texte",
  email: "Saisissez une adresse e-mail",
  url: "Saisissez une adresse web",
  whole: "Saisissez un nombre entier",
  number: "Saisissez un nombre",
  bool: "Répondez par oui ou par non",
  date: "Saisissez une date valide",
  time: "Saisissez une heure",
  datetime: "Saisissez une date et une heure",
  file: "Choisissez un fichier",
  json: "Saisissez du JSON valide",
  list: "Indiquez une liste de valeurs",
  group: "Remplissez les champs de ce groupe",
  other: "Vérifiez cette valeur",
  skipped:
    "Cette heure n’existe pas en raison du changement d’heure. Saisissez une heure antérieure ou postérieure",
  rounded:
    "Le tableur a arrondi ce nombre. Mettez la colonne au format texte et saisissez-le à nouveau",
  withExample: (message, example) => `${message}, par exemple ${example}`,
  writeAs: (suggestion) => `Écrivez ${suggestion}`,
  brokenJson: (line, column) => `Le JSON comporte une erreur à la ligne ${line}, colonne ${column}`,
  cellError: (error) => `Cette cellule affiche l’erreur ${error}. Corrigez-la dans le tableur`,
};

/** Messages in French. Model-written, and not checked by a native speaker. */
export const fr: MessageSet = {
  required: ({ expected }) => (isPicked(expected) ? "Faites un choix" : "Remplissez ce champ"),
  type: (issue) => typeMessage(issue, TYPES),
  ambiguous: ({ readings }) => `Cette valeur est ambiguë. Écrivez ${readings.join(" ou ")}`,
  multiple: "Indiquez une seule valeur",
  choice: ({ choices, suggestion }) =>
    suggestion
      ? TYPES.writeAs(suggestion)
      : choiceMessage(choices, {
          tick: "Cochez cette case pour continuer",
          few: "Choisissez parmi\u00a0: ",
          many: "Choisissez l’une des options",
        }),
  regex: "Respectez le format demandé",
  pattern: "Respectez le format demandé",
  min: ({ min, unit }) => `Saisissez ${min} ou ${unit === "number" ? "plus" : "plus tard"}`,
  max: ({ max, unit }) => `Saisissez ${max} ou ${unit === "number" ? "moins" : "plus tôt"}`,
  step: ({ step, unit }) => {
    const days = counted(step, "jour", "jours");
    const seconds = counted(step, "seconde", "secondes");
    return `Utilisez un pas de ${{ number: step, date: days, time: seconds }[unit]}`;
  },
  minLength: ({ minLength, unit }) =>
    unit === "items"
      ? `Ajoutez au moins ${counted(minLength, "élément", "éléments")}`
      : `Utilisez au moins ${counted(minLength, "caractère", "caractères")}`,
  maxLength: ({ maxLength, unit }) =>
    unit === "items"
      ? `Ajoutez au plus ${counted(maxLength, "élément", "éléments")}`
      : `Utilisez au plus ${counted(maxLength, "caractère", "caractères")}`,
  accept: ({ accept }) => `Choisissez un fichier de type ${fileKinds(accept).join(" ou ")}`,
  maxSize: ({ maxSize }) =>
    `Choisissez un fichier de ${formatSize(maxSize).replace(".", ",").replace("B", "o")} au plus`,
  unknown: "Supprimez ce champ",
  custom: "Vérifiez cette valeur",
  limit: ({ limit, allowed }) =>
    `Envoyez moins de données\u00a0: limits.${limit} autorise ${allowed}`,
  data: ({ line, column }) =>
    line ? TYPES.brokenJson(line, column!) : "Envoyez un formulaire, une requête ou un objet JSON",
};
