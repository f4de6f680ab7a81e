import { Entries, isFile } from "../base/raw.js";
import { checkDepth, countEntries } from "../parser/limits.js";
import type { Field } from "../parser/model.js";
import type { Message, Upload } from "./request-body.js";

/** A request of Node's `http` or `http2`, of Express or of Fastify. */
export interface NodeRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly headers: { readonly [name: string]: string | readonly string[] | undefined };
  readonly body?: unknown;
}

interface NodeStream {
  readonly readableEnded?: boolean;
  readonly readableDidRead?: boolean;
  readonly destroyed?: boolean;
  on(event: string, listener: (value: never) => void): unknown;
  off(event: string, listener: (value: never) => void): unknown;
  resume(): unknown;
}

/** What frameworks and their plugins add to a request. */
interface Additions {
  raw?: NodeStream;
  file?: Upload;
  files?: Upload[] | Record<string, Upload[]>;
}

/** Cancelling it throws the rest away. To destroy the stream would close the socket, with no answer sent. */
function toWebStream(stream: NodeStream): ReadableStream<Uint8Array<ArrayBuffer>> {
  let stopListening: () => void;
  return new ReadableStream({
    start(controller) {
      const onData = (chunk: Uint8Array<ArrayBuffer> | string): void =>
        controller.enqueue(typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk);
      const onEnd = (): void => {
        stopListening();
        controller.close();
      };
      const onBreak = (): void => {
        stopListening();
        controller.error(new Error("The request ended before its body did"));
      };
      const listeners = Object.entries({
        data: onData,
        end: onEnd,
        aborted: onBreak,
        error: onBreak,
        close: onBreak,
      });
      stopListening = () => listeners.forEach(([event, listener]) => stream.off(event, listener));
      for (const [event, listener] of listeners) stream.on(event, listener);
      if (stream.destroyed) onBreak();
      else stream.resume();
    },
    cancel: () => stopListening(),
  });
}

export function messageOfNode(request: NodeRequest): Message {
  const { method, url = "", headers, body } = request;
  const { raw = request as unknown as NodeStream, file, files } = request as Additions;
  // Express 4 gives every request an empty `body`, even one that it has not read.
  const isUnread = typeof raw.on === "function" && !raw.readableDidRead && !raw.readableEnded;
  const isEmpty = body == null || (typeof body === "object" && Object.keys(body).length === 0);
  const parsed = isUnread && isEmpty ? undefined : body;
  // Multer's files know their field. Other middleware's are only keyed by it, and cannot be read.
  const keyed = Object.entries(files ?? {}).flatMap(([fieldname, some]) =>
    [some].flat().map((one: Partial<Upload>) => ({ fieldname, ...one }) as Upload),
  );
  return {
    method,
    url,
    header: (name) => headers[name]?.toString(),
    parsed,
    uploads: file?.fieldname ? [file, ...keyed] : keyed,
    isUsed: parsed === undefined && !!raw.readableDidRead,
    open: () => (isUnread ? toWebStream(raw) : null),
  };
}

/** A field or a file as `@fastify/multipart` attaches it to the body. */
interface Part {
  value?: unknown;
  filename?: string;
  mimetype?: string;
  _buf?: BlobPart;
  /** Every part of the request, this one too. No sender can make a value that holds itself. */
  fields: Record<string, unknown>;
  fieldname: string;
}

function isPart(value: unknown): value is Part {
  const { fields, fieldname } = Object(value) as Partial<Part>;
  return typeof fieldname === "string" && [fields?.[fieldname]].flat().includes(value);
}

/** A form that a framework has parsed, as the entries that were sent, so that it is read as they would be. */
export function formOfParsed({ parsed, uploads = [] }: Message, root: Field): Entries {
  const entries = new Entries();
  function add(name: string, value: unknown, depth: number): void {
    checkDepth(root, depth);
    countEntries(root, 1);
    if (isPart(value)) {
      const { _buf: bytes, filename = "", mimetype: type } = value;
      entries.add(name, bytes ? new File([bytes], filename, { type }) : value.value);
    } else if (ArrayBuffer.isView(value)) entries.add(name, new File([value as BlobPart], "file"));
    else if (typeof value !== "object" || !value || isFile(value)) entries.add(name, value);
    else if (Array.isArray(value)) {
      value.forEach((item, index) => {
        const isRow =
          typeof item === "object" && !ArrayBuffer.isView(item) && !isFile(item) && !isPart(item);
        add(isRow ? `${name}[${index}]` : name, item, depth + 1);
      });
    } else {
      for (const [key, item] of Object.entries(value))
        add(name ? `${name}[${key}]` : `.${key}`, item, depth + 1);
    }
  }
  add("", parsed, 0);
  for (const { fieldname, originalname, mimetype, buffer } of uploads) {
    if (buffer) entries.add(`.${fieldname}`, new File([buffer], originalname, { type: mimetype }));
  }
  return entries;
}
