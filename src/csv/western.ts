// A file does not say its code page, and the same bytes are letters in most of them. Windows-1252 is
// assumed only if each character beyond ASCII stands where a Western language would have it. Most
// rules rest on one fact: a vowel here is often a consonant in the Central European page, as with è and č.

const VOWEL = "[aeiouyáéíóú]";
const CONSONANT = "[b-df-hj-np-tv-xzç]";

const LETTERS = [
  // These are the same in the other Latin pages. Beside ASCII, they are no Cyrillic or Greek word.
  "(?<=[a-z])[áéíóúäöüåëß]|[áéíóúäöüå](?=[a-zçñß])|(?<=[çñäöüé])[éßäöüóú]|ç(?=[aouãõáéóú])",
  "(?<!\\p{L})[àéè](?= [a-z\\d])|(?<=[a-z])à(?!\\p{L})",
  `(?<=${CONSONANT}|qu|[a-z]i)è(?=[cdglmnqrstv][ehlrsu]|s\\b|(?!\\p{L}))`,
  `(?<=${CONSONANT}|qu)(?<!z)ê(?=[lmnptv][aemrs]|ch|[st]?(?!\\p{L}))|(?<!\\p{L})êt`,
  `(?<=${CONSONANT})[âô](?=[cglmnpt])|(?<=[ao])[îûï](?=[a-z])|(?<!\\p{L})île|(?<=s|br)û(?=[rl])`,
  `(?<=${VOWEL})ñ(?=${VOWEL})|ã(?=o|es?\\b)|õ(?=es)`,
  `(?<!${VOWEL})[øæ](?=${CONSONANT})|(?<=${CONSONANT})ø(?!\\p{L})|œ(?=u)`,
  `(?:(?<=[dls])ì|(?<=${CONSONANT}|[iu])ò|(?<=o|pi)ù)(?!\\p{L})`,
];

const SIGNS = [
  // Inside a word, these are the accented letters of a Mac or DOS page.
  "(?<!\\p{L})[€£¥¢§©«°±µ·×÷½¼¾‘“„•–—…](?![\\xa1-\\xff])|«(?=\\xa0)",
  "[€®™»°ºª²”’“…–—](?!\\p{L})|\\xa0|(?<=m|\\d)³(?!\\p{L})",
  "’(?=(?:[stdm]|ll|re|ve)\\b)|(?<=\\b(?:[cdjlmnost]|qu|dell|all|nell|un))’",
  "(?<!\\p{L})(?:¿(?=.{1,200}\\?)|¡(?=.{1,200}!))",
];

const EXPECTED = /* @__PURE__ */ new RegExp([...LETTERS, ...SIGNS].join("|"), "iuy");

/** Whether text that was decoded as Windows-1252 reads as if it was written in it. */
export function looksWestern(text: string): boolean {
  for (const { index } of text.matchAll(/[\x80-\uffff]/g)) {
    const around = text.slice(Math.max(0, index - 1), index + 2);
    // No word turns to capitals at an accent.
    if (/^\p{Ll}\p{Lu}/u.test(around) && index > 0) return false;
    // As in "Mon–Fri".
    if (/^.[–—’]\p{Lu}/u.test(around)) continue;
    EXPECTED.lastIndex = index;
    if (!EXPECTED.test(text)) return false;
  }
  return true;
}
