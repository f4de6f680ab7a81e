import { filledOf, isFigure, type Line } from "./cells.js";
import { type Matcher, namesIn } from "./header.js";

/** How many lines are searched for the header. Past them, a match is more likely data. */
const SEARCHED = 50;

/** The line that names the most params. Among equals the first, unless it is a lone title. */
export function bestLine(lines: Line[], match: Matcher): { line?: Line; score: number } {
  let best: { line?: Line; score: number } = { score: 0 };
  for (const line of lines.slice(0, SEARCHED)) {
    const columns = match(line.values);
    const { size } = namesIn(columns);
    const score = size && size + (columns.filter(Boolean).length > 1 ? 0.5 : 0);
    if (score > best.score) best = { line, score };
  }
  return best;
}

/**
 * The header. A record can name params too, by chance, so a line above the best one comes first if
 * it has a header's shape. Where nothing tells which of two is the header, `rival` is the upper one.
 */
export function findHeader(lines: Line[], match: Matcher): { line?: Line; rival?: Line } {
  const { line: best } = bestLine(lines, match);
  if (!best) return {};
  const above = lines.slice(0, lines.indexOf(best));
  const bestColumns = match(best.values);
  const bestNames = namesIn(bestColumns);
  const bestCells = filledOf(best);
  const figuresIn = (line: Line): number => filledOf(line).filter(isFigure).length;
  const isOneColumn =
    lines.length > 2 && lines.every((line) => line === best || filledOf(line).length === 1);
  const isShapedAsHeader = (line: Line): boolean =>
    (filledOf(line).length >= bestCells.length || (isOneColumn && bestNames.size === 1)) &&
    figuresIn(line) <= figuresIn(best);
  // An empty row sets a header off from what is above it, and a record seldom has one before it.
  const isSetOff = above.at(-1)?.index !== best.index - 1;

  const upper = above.find(
    (line) => isShapedAsHeader(line) && namesIn(match(line.values)).size > 0,
  );
  if (upper) {
    const hasMoreRequired = match(upper.values).some(
      (column) => column?.param?.required && !bestNames.has(column.name),
    );
    const lacksRequired = bestColumns.some(
      (column) => column?.param?.required && !namesIn(match(upper.values)).has(column.name),
    );
    if (isSetOff && (lacksRequired || !hasMoreRequired)) return { line: best };
    const isRecord = hasMoreRequired || best === lines.at(-1) || figuresIn(best) > figuresIn(upper);
    if (isRecord && !lacksRequired) return { line: upper };
    // A label and its value, such as "Name: Kim", do not make a table.
    const isCaption = String(filledOf(upper)[0]).endsWith(":");
    return isCaption || lacksRequired ? { line: best } : { line: best, rival: upper };
  }
  // One optional param's name, amid rows of the same shape, is more likely a value.
  const isWeak =
    bestNames.size === 1 &&
    bestCells.length > 1 &&
    !bestColumns.some((column) => column?.param?.required);
  const rival = isWeak && !isSetOff ? above.find(isShapedAsHeader) : undefined;
  return { line: best, rival };
}
