import { isFile, tagOf } from "../base/raw.js";
import { tableIssue } from "../inputs/table/issues.js";
import type { TableData, TableOptions, TableResult } from "../inputs/table/options.js";
import { readTable, type Sheet } from "../inputs/table/read-table.js";
import { planOf } from "../parser/dictionary-parser.js";
import type { Parser, WithOptions } from "../parser/infer.js";
import { LimitPassed } from "../parser/limits.js";
import type { Plan } from "../parser/model.js";
import { startRun } from "../parser/parse.js";
import { decode, otherFormat } from "./decode.js";
import { findDelimiters, splitRows } from "./split.js";

/** The options of `parseCsv`. */
export interface CsvOptions extends TableOptions {
  /**
   * The code page of files that are not Unicode, such as `"windows-1251"` or `"shift_jis"`.
   *
   * UTF-8 and UTF-16 are recognised. Without this option, any other file is read as Windows-1252
   * only if every accent and sign stands where a Western European language would have it. A few
   * words in another Latin code page can pass that test, so set this if you expect one.
   */
  encoding?: string;
  /** What separates the cells. Default: a comma, semicolon, tab or bar, whichever the header has. */
  delimiter?: string;
}

/** Excel's own way to name the separator, on a first line that it does not show as a row. */
const SEPARATOR_LINE = /^"?sep=([^"\n])"?\1*\n/i;

/** Enough of a file's start to tell its format. */
const START = 100;

function refusal(advice: string, row?: number): Sheet {
  return { refusal: { issue: tableIssue("data", advice), row } };
}

function refusalOfFormat(start: string): Sheet | undefined {
  const format = otherFormat(start);
  return format
    ? refusal(`This is ${format}, not a CSV file. Save the table as CSV UTF-8`)
    : undefined;
}

function sheetOfText(given: string, plan: Plan, options: CsvOptions): Sheet {
  // Papa Parse takes one kind of line end. An old system may end a file with Ctrl-Z.
  const whole =
    given
      .replace(/^\uFEFF+/, "")
      .replace(/\r\n?/g, "\n")
      .replace(/\cZ\n?$/, "") + "\n";
  const refused = refusalOfFormat(whole.slice(0, START));
  if (refused) return refused;
  const [separatorLine = "", named] = SEPARATOR_LINE.exec(whole) ?? [];
  const text = whole.slice(separatorLine.length);

  const known = options.delimiter ?? named;
  const [delimiter = ",", rival] = known ? [known] : findDelimiters(text, plan, options);
  if (rival) {
    const both = [delimiter, rival].map((mark) => JSON.stringify(mark)).join(" or ");
    return refusal(
      `The cells could be separated by ${both}. Add a header, or set the option delimiter`,
    );
  }
  const { rows, brokenRow } = splitRows(text, delimiter);
  if (brokenRow !== undefined) {
    const advice =
      'A quote (") in this row is not closed, or has text after it. Inside a quoted cell, write it twice';
    return refusal(advice, brokenRow);
  }
  const encodingAdvice =
    "This text is in an unknown encoding. Save the file as CSV UTF-8, or set the option encoding";
  return { rows, encodingAdvice, hasSemicolons: delimiter === ";" };
}

async function sheetOf(input: unknown, plan: Plan, options: CsvOptions): Promise<Sheet> {
  const isBytes = ArrayBuffer.isView(input) || tagOf(input) === "ArrayBuffer";
  if (typeof input !== "string" && !isBytes && !isFile(input)) return refusal("Choose a CSV file");
  const source = input as string | Blob | ArrayBuffer | ArrayBufferView;

  const root = startRun(plan, undefined, options);
  const size =
    typeof source === "string"
      ? source.length
      : isFile(source)
        ? source.size
        : (source as ArrayBuffer).byteLength;
  if (size > root.run.limits.bodyBytes)
    return { refusal: { issue: new LimitPassed(root, "bodyBytes").fault.issue } };
  if (typeof source === "string") return sheetOfText(source, plan, options);

  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(isFile(source) ? await source.arrayBuffer() : (source as ArrayBuffer));
  return (
    refusalOfFormat(String.fromCharCode(...bytes.subarray(0, START))) ??
    sheetOfText(decode(bytes, options.encoding), plan, options)
  );
}

function checkCsvOptions({ delimiter, encoding }: CsvOptions): void {
  if (
    delimiter !== undefined &&
    !(typeof delimiter === "string" && /^[^"\r\n\uFEFF]+$/.test(delimiter))
  ) {
    throw new TypeError('delimiter must be some text with no quote or line break, such as ";"');
  }
  try {
    void new TextDecoder(encoding);
  } catch {
    throw new TypeError(
      `encoding must be one that TextDecoder knows, such as "windows-1251", not '${encoding}'`,
    );
  }
}

/**
 * Reads a CSV or TSV file, or its text or bytes, one record for each row. It finds the encoding, the
 * separator and the header, and refuses what it could misread. Needs the package `papaparse`.
 *
 * Rows are read as by `parseTable`. The separator is the one that makes the best header, unless a
 * first line such as `sep=;` names it. Markdown tables read too. Broken quotes are refused with
 * their row, and a workbook is refused as one. A file with semicolons is taken to have decimal
 * commas, unless one of its numbers has a decimal point. `limits.bodyBytes` holds for the file.
 *
 * @example
 * const { data, issues } = await parseCsv(product, input.files[0]);
 */
export async function parseCsv<Data, const Options extends CsvOptions = {}>(
  parser: Parser<Data>,
  input: Blob | string | ArrayBuffer | ArrayBufferView,
  options?: Options & CsvOptions,
): Promise<TableResult<TableData<WithOptions<Data, Options>, Options>>> {
  const given: CsvOptions = options ?? {};
  checkCsvOptions(given);
  return readTable(parser, await sheetOf(input, planOf(parser), given), given) as never;
}
