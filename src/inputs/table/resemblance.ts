/** The words of a heading or a name, in lower case and without accents: `firstName` has two. */
function wordsOf(text: string): string[] {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").normalize("NFKD");
  return (
    spaced
      .replace(/[\u0300-\u036f]/g, "")
      .toLowerCase()
      .match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? []
  );
}

/** Whether some of `words` in a row spell `whole`. */
function spells(words: string[], whole: string): boolean {
  return words.some((_, start) => {
    let run = "";
    for (let at = start; at < words.length && run.length < whole.length; at++) run += words[at];
    return run === whole;
  });
}

/** Whether `a` becomes `b` by at most `edits` letters added, dropped, changed or swapped. */
function isTypo(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  if (a[0] === b[0]) return isTypo(a.slice(1), b.slice(1), edits);
  const skips = [[1, 0], [0, 1], [1, 1], ...(a[0] === b[1] && a[1] === b[0] ? [[2, 2]] : [])];
  return skips.some(([inA, inB]) => isTypo(a.slice(inA), b.slice(inB), edits - 1));
}

/** Whether `short` is the start of `long`, as `desc` is, or its consonants, as `qty` is. */
function abbreviates(short: string, long: string): boolean {
  if (short.length < 3 || long.length < short.length + 3) return false;
  if (long.startsWith(short)) return true;
  if (short[0] !== long[0] || /[aeiou]/.test(short.slice(1))) return false;
  let next = 0;
  for (const letter of long) if (letter === short[next]) next++;
  return next === short.length;
}

/** A longer heading is a sentence, and the cap keeps the work here bounded. */
const MAX_LENGTH = 100;

/** Whether a person who wrote `heading` could well have meant `name`. */
export function resembles(heading: string, name: string): boolean {
  const [headingWords, nameWords] = [wordsOf(heading.slice(0, MAX_LENGTH)), wordsOf(name)];
  const [written, wanted] = [headingWords.join(""), nameWords.join("")];
  if (!written || !wanted) return false;
  if (spells(headingWords, wanted) || spells(nameWords, written)) return true;
  // `address1` and `address2` are no slip of the pen.
  if (/\d/.test(written) && /\d/.test(wanted)) return false;
  const length = Math.min(written.length, wanted.length);
  const edits = length >= 8 ? 2 : 1;
  // With a short word, another first letter makes another word: `date` and `rate`.
  const mayBeTypo = length >= 5 || (length >= 3 && written[0] === wanted[0]);
  // A unit in brackets does not hide a slip before it.
  const stem = wordsOf(heading.slice(0, MAX_LENGTH).replace(/[([].*/s, "")).join("");
  return [written, stem].some(
    (text) =>
      (mayBeTypo && isTypo(text, wanted, edits)) ||
      abbreviates(text, wanted) ||
      abbreviates(wanted, text),
  );
}
