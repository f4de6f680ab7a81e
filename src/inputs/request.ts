import { brokenJson } from "../parser/broken-json.js";
import { parseAsync, planOf } from "../parser/dictionary-parser.js";
import { fail } from "../parser/faults.js";
import type { Infer, Parser, WithOptions } from "../parser/infer.js";
import { LimitPassed } from "../parser/limits.js";
import type { Facts } from "../parser/messages.js";
import type { Field } from "../parser/model.js";
import { parseJson } from "../parser/open.js";
import type { ParseOptions } from "../parser/options.js";
import { type Result, startRun, toResult } from "../parser/parse.js";

/** Thrown to stop reading a body, with the cause. */
class BrokenBody {
  constructor(readonly facts: Facts<"data"> & { hint: string }) {}
}

/** The body, read no further than the limit. */
async function readBody(request: Request, root: Field): Promise<Uint8Array<ArrayBuffer>> {
  const { bodyBytes } = root.run.limits;
  const reader = request.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  let isTooLarge = Number(request.headers.get("content-length")) > bodyBytes;
  while (reader && !isTooLarge) {
    const { done, value } = await reader.read();
    if (done) break;
    chunks.push(value);
    size += value.byteLength;
    isTooLarge = size > bodyBytes;
  }
  if (!isTooLarge) return new Uint8Array(await new Blob(chunks).arrayBuffer());
  // Not awaited: cancelling a cloned request's body only settles once its twin is cancelled too.
  reader?.cancel().catch(() => {});
  throw new LimitPassed(root, "bodyBytes");
}

/** Runs `decodeText`, and names the cause if it fails. */
function orBadEncoding(decodeText: () => string): string {
  try {
    return decodeText();
  } catch {
    throw new BrokenBody({ hint: "Send the text as UTF-8" });
  }
}

/** Text in the encoding that it marks or declares. Bytes that do not fit it are an error. */
function decode(bytes: Uint8Array, contentType: string): string {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  const declared = /charset="?([\w-]+)/i.exec(contentType)?.[1];
  return orBadEncoding(() => new TextDecoder(marked ?? declared, { fatal: true }).decode(bytes));
}

/** Refuses too many entries before the platform spends time and memory on all of them. */
function checkEntryCount(text: string, divider: string, root: Field): void {
  const { entries } = root.run.limits;
  // A multipart body has a divider before its first part and one after its last.
  if (text.split(divider, entries + 3).length > entries + 2) throw new LimitPassed(root, "entries");
}

async function readData(request: Request, root: Field): Promise<{ data: unknown; form?: true }> {
  const contentType = request.headers.get("content-type") ?? "";
  const bytes = await readBody(request, root);
  if (/^application\/x-www-form-urlencoded/i.test(contentType)) {
    // An encoder escapes white space, so any at the end is that of a file sent as it was saved.
    const text = decode(bytes, contentType).trimEnd();
    checkEntryCount(text, "&", root);
    // URLSearchParams would silently turn escapes that are not UTF-8 into U+FFFD.
    orBadEncoding(() => decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, " ")));
    return { data: new URLSearchParams(text), form: true };
  }
  if (/^multipart\/form-data/i.test(contentType)) {
    const boundary = /boundary="?([^";]+)/i.exec(contentType)?.[1];
    checkEntryCount(new TextDecoder().decode(bytes), `--${boundary}`, root);
    return {
      data: await new Response(bytes, { headers: { "content-type": contentType } }).formData(),
    };
  }
  if (bytes.length === 0 && !/json/i.test(contentType)) return { data: new URL(request.url) };
  // `fetch` labels a string body text/plain unless it is told otherwise.
  const isJson = /^(application\/([\w.-]+\+)?json|text\/plain|$)/i.test(contentType);
  if (!isJson) return { data: undefined };
  const text = decode(bytes, contentType);
  const data = parseJson(text);
  const advice = "Send a valid JSON object";
  if (data === undefined) throw new BrokenBody(brokenJson(text, root, advice));
  // A JSON string is no object, and must not be decoded a second time.
  if (typeof data === "string") throw new BrokenBody({ hint: advice });
  return { data };
}

/**
 * Reads a Fetch `Request`: its body if it has one (urlencoded, multipart or JSON), else its query.
 * Async rules are awaited. A broken body is the error `data`.
 */
export async function parseRequest<P extends Parser, const Options extends ParseOptions = {}>(
  parser: P,
  request: Request,
  options?: Options & ParseOptions & { signal?: AbortSignal },
): Promise<Result<WithOptions<Infer<P>, Options>>> {
  const plan = planOf(parser);
  if (/^(GET|HEAD)$/.test(request.method)) return parseAsync(plan, new URL(request.url), options);
  if (request.bodyUsed) throw new TypeError("The request's body has been read: pass a clone");

  const root = startRun(plan, undefined, options);
  let body;
  try {
    body = await readData(request, root);
  } catch (error) {
    if (error instanceof LimitPassed) root.run.faults.push(error.fault);
    else fail(root, "data", undefined, error instanceof BrokenBody ? error.facts : {});
    return toResult({}, root);
  }
  return parseAsync(plan, body.data, { ...options, form: root.settings.form ?? body.form });
}
