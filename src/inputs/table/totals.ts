import { filledOf, isFigure, type Line } from "./cells.js";

const TOTAL =
  "(?:sub-?|grand[ -]?|sous-)?tota(?:ls?|le|li|al|ux|les|is|lt)|sum|summ[ae]|suma|soma|somm[ae]|yhteensä|(?:total|del)summa|" +
  "(?:zwischen|gesamt|end)summe|(?:ins)?gesamt(?:ergebnis|betrag)?|(?:eind|sub)totaal|i alt|razem|ogółem|" +
  "celkem|spolu|összesen|(?:genel |ara )?toplam|ukupno|jumlah|tổng(?: cộng)?|итого?|всего|разом|всього|" +
  'σύνολο|المجموع|الإجمالي|סה"כ|कुल|รวม|[合小総总總][計计]|합계|소계|총계';

/** What may stand beside the word and leave no doubt: "Net total", "Total for March". */
const BEFORE =
  "grand|sub|net|gross|overall|running|page|order|invoice|report|final|valor|montant|importe";
const AFTER =
  "amount|sum|due|net|gross|qty|quantity|price|cost|value|sales|items|general|général|geral|generale|" +
  "complessivo|netto|brutto|ht|ttc|(?:for|of|incl|excl|für|по|за)[. ].*|\\d+ \\p{L}+";

const PLAIN_LABEL = /* @__PURE__ */ new RegExp(
  `^[*_= -]*(?:(?:${BEFORE}) )?(?:${TOTAL})(?: (?:${AFTER}))?(?: ?[(（].*[)）]| ?[:：].*)?[*_=. -]*$`,
  "iu",
);
const WORDED_LABEL = /* @__PURE__ */ new RegExp(
  `(?:^|\\P{L})(?:${TOTAL}|ergebnis|balance|overall|average|mean)(?!\\p{L})|[計计]$|^\\d+ (?:items|rows|records)$`,
  "iu",
);
const MAX_LABEL = 80;

function isLabel(value: unknown, label: RegExp): boolean {
  return typeof value === "string" && value.length <= MAX_LABEL && label.test(value.trim());
}

/** A cell's number if its decimal mark is a point, and if that is a comma. */
function amountsIn(value: unknown): [number, number] | undefined {
  if (typeof value === "number") return [value, value];
  if (typeof value !== "string" || !isFigure(value)) return;
  return [+value.replace(/[^\d.-]/g, ""), +value.replace(/[^\d,-]/g, "").replace(",", ".")];
}

/** The sums of some records, column by column. */
class Tally {
  count = 0;
  readonly #sums: [number, number][] = [];
  readonly #labels: number[] = [];

  add({ values }: Line): void {
    this.count++;
    values.forEach((value, at) => {
      const amounts = amountsIn(value);
      const [point, comma] = this.#sums[at] ?? [0, 0];
      if (amounts) this.#sums[at] = [point + amounts[0], comma + amounts[1]];
      else if (value !== undefined) this.#labels[at] = (this.#labels[at] ?? 0) + 1;
    });
  }

  /** For each number in `line`, whether it is the sum of its column, or with `divisor` the mean. */
  compare({ values }: Line, divisor = 1): boolean[] {
    return values.flatMap((value, at) => {
      const sums = this.#sums[at];
      const amounts = sums && amountsIn(value);
      if (!amounts) return [];
      return [
        amounts.some(
          (amount, mark) => amount !== 0 && Math.abs(sums[mark]! / divisor - amount) < 0.006,
        ),
      ];
    });
  }

  /** Whether a number in `line` is more than the sum of its column, as a total of more rows is. */
  isExceededBy({ values }: Line): boolean {
    return this.#sums.some((sums, at) =>
      amountsIn(values[at])?.every((amount, mark) => amount > sums[mark]!),
    );
  }

  /** Whether `line` leaves blank a column in which each of the records has text. */
  isFuller({ values }: Line): boolean {
    return this.#labels.some((count, at) => count === this.count && values[at] === undefined);
  }
}

/**
 * The lines that are totals. A product can be called "Total Care", so unless the label is plain and
 * the line is among the last, its numbers or its blanks must bear it out.
 */
export function findTotals(lines: Line[], mayEndInTotal: boolean): Set<Line> {
  const totals = new Set<Line>();
  const hasPlainLabel = (line: Line): boolean => isLabel(filledOf(line)[0], PLAIN_LABEL);
  const hasLabel = ({ values }: Line): boolean =>
    values.some((value) => isLabel(value, WORDED_LABEL));
  const last = lines.at(-1);
  const bareLast = last && filledOf(last).every(isFigure) ? last : undefined;
  if (!bareLast && !lines.some(hasLabel)) return totals;

  const tail = mayEndInTotal ? lines.findLastIndex((line) => !hasPlainLabel(line)) + 1 : Infinity;
  const all = new Tally();
  let group = new Tally();
  lines.forEach((line, at) => {
    const addsUp = (least: number): boolean =>
      [group, all].some((tally) => tally.count >= least && tally.compare(line).includes(true));
    let isTotal;
    if (hasPlainLabel(line)) {
      const isSubtotal = /^[*_= -]*(sub|sous|zwischen|grand|小|소)/i.test(
        String(filledOf(line)[0]),
      );
      isTotal = at >= tail || isSubtotal || addsUp(1) || all.isFuller(line);
    } else if (hasLabel(line)) {
      const isMean =
        /^(average|mean)\b/i.test(String(filledOf(line)[0])) &&
        all.count > 1 &&
        all.compare(line, all.count).includes(true);
      const isLarger =
        mayEndInTotal &&
        line === last &&
        all.count > 1 &&
        all.isFuller(line) &&
        all.isExceededBy(line);
      isTotal = isMean || isLarger || addsUp(totals.size > 0 || all.isFuller(line) ? 1 : 2);
    } else if (line === bareLast) {
      isTotal = all.isFuller(line) && addsUp(2) && !all.compare(line).includes(false);
    }
    if (isTotal) {
      totals.add(line);
      group = new Tally();
    } else {
      all.add(line);
      group.add(line);
    }
  });
  return totals;
}
