import { brokenJson } from "../parser/broken-json.js";
import { parseAsync, planOf } from "../parser/dictionary-parser.js";
import { fail } from "../parser/faults.js";
import type { Infer, Parser, WithOptions } from "../parser/infer.js";
import { LimitPassed } from "../parser/limits.js";
import type { Field } from "../parser/model.js";
import { parseJson } from "../parser/open.js";
import type { ParseOptions } from "../parser/options.js";
import { type Result, startRun, toResult } from "../parser/parse.js";
import { locate } from "../shape/locate.js";
import { BrokenBody, bytesOfParsed, type Message, readBody } from "./request-body.js";
import { formOfParsed, messageOfNode, type NodeRequest } from "./request-node.js";

function toMessage(request: Request | NodeRequest): Message {
  const { method, url, headers } = Object(request) as Partial<Request>;
  if (typeof url !== "string" || !headers) {
    throw new TypeError(
      "parseRequest takes a Fetch Request, or a request of Node, Express or Fastify",
    );
  }
  if (typeof headers.get !== "function") return messageOfNode(request as NodeRequest);
  return {
    method,
    url,
    header: (name) => headers.get(name) ?? undefined,
    isUsed: (request as Request).bodyUsed,
    open: () => (request as Request).body,
  };
}

/** Node's URL is only a path, and one such as `//` is no URL even with a base. */
function queryOf({ url }: Message): URLSearchParams {
  return new URLSearchParams(/^[^?#]*(\?[^#]*)/.exec(url)?.[1]);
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

async function readData(
  message: Message,
  root: Field,
  signal?: AbortSignal,
): Promise<{ data: unknown; form?: true }> {
  const contentType = message.header("content-type") ?? "";
  const { parsed } = message;
  const isForm = /^(application\/x-www-form-urlencoded|multipart\/form-data)/i.test(contentType);
  const isRaw = typeof parsed === "string" || ArrayBuffer.isView(parsed);
  if (parsed !== undefined && !isRaw) {
    return { data: isForm ? formOfParsed(message, root) : parsed, form: isForm || undefined };
  }
  const bytes = isRaw ? bytesOfParsed(parsed, root) : await readBody(message, root, signal);
  // Text that a framework has decoded is UTF-8 again, whatever was sent.
  const charsetFrom = typeof parsed === "string" ? "" : contentType;
  if (/^application\/x-www-form-urlencoded/i.test(contentType)) {
    // An encoder escapes white space, so any at the end is that of a file sent as it was saved.
    const text = decode(bytes, charsetFrom).trimEnd();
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
  if (bytes.length === 0 && !/json/i.test(contentType)) return { data: queryOf(message) };
  // `fetch` labels a string body text/plain unless it is told otherwise.
  const isJson = /^(application\/([\w.-]+\+)?json|text\/plain|$)/i.test(contentType);
  if (!isJson) return { data: undefined };
  const text = decode(bytes, charsetFrom);
  const data = parseJson(text);
  const advice = "Send a valid JSON object";
  if (data === undefined) throw new BrokenBody(brokenJson(text, root, advice));
  // A JSON string is no object, and must not be decoded a second time.
  if (typeof data === "string") throw new BrokenBody({ hint: advice });
  return { data };
}

/**
 * Reads a request: its body if it has one (urlencoded, multipart or JSON), else its query. It takes a
 * Fetch `Request`, or that of Node, Express or Fastify, whose body may be parsed already.
 * Async rules are awaited. A broken body is the error `data`. Rejects if `signal` aborts.
 *
 * - A `GET`, a `HEAD`, or a request with no body and no form or JSON type, is read by its query.
 *   For a `<form method="get">`, pass `form: true`.
 * - `application/json`, `application/…+json`, `text/plain` or no type is read as a JSON object. Any
 *   type but these and a form's is the error `data`.
 * - JSON is UTF-8 unless a byte-order mark or a `charset` says otherwise, and a urlencoded body's
 *   escapes must be UTF-8. Multipart is decoded by the platform.
 * - A gzip or deflate body is decompressed. Any other encoding is the error `data`.
 * - Past `limits.bodyBytes`, before or after decompression, reading stops with the error `limit`.
 *   Below it the body, files included, is held in memory.
 * - If a body parser has run, its size limit holds in place of `bodyBytes`. Files are read from
 *   Multer's memory storage and from `@fastify/multipart`.
 */
export async function parseRequest<P extends Parser, const Options extends ParseOptions = {}>(
  parser: P,
  request: Request | NodeRequest,
  options?: Options & ParseOptions & { signal?: AbortSignal },
): Promise<Result<WithOptions<Infer<P>, Options>>> {
  const plan = planOf(parser);
  const message = toMessage(request);
  const signal = options?.signal;
  signal?.throwIfAborted();
  if (/^(GET|HEAD)$/.test(message.method ?? "GET"))
    return parseAsync(plan, queryOf(message), options);
  if (message.isUsed) {
    throw new TypeError(
      "The request's body has been read: pass a clone, or put what was read in its 'body'",
    );
  }
  for (const { fieldname, buffer } of message.uploads ?? []) {
    if (buffer || !locate(plan, fieldname, "name")) continue;
    throw new TypeError(
      `The file '${fieldname}' is not in memory: use Multer's memory storage, or no upload middleware`,
    );
  }

  const root = startRun(plan, undefined, options);
  let body;
  try {
    body = await readData(message, root, signal);
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof LimitPassed) root.run.faults.push(error.fault);
    else fail(root, "data", undefined, error instanceof BrokenBody ? error.facts : {});
    return toResult({}, root);
  }
  return parseAsync(plan, body.data, { ...options, form: root.settings.form ?? body.form });
}
