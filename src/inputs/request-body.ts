import { unlessAborted } from "../parser/async-rules.js";
import { LimitPassed } from "../parser/limits.js";
import type { Facts } from "../parser/messages.js";
import type { Field } from "../parser/model.js";

// That is `Uint8Array<ArrayBuffer>`, in a spelling that TypeScript before 5.7 reads too.
type Bytes = ReturnType<Uint8Array["slice"]>;

/** A file as Multer gives it. */
export interface Upload {
  fieldname: string;
  originalname: string;
  mimetype: string;
  buffer?: Bytes;
}

/** What is needed of a request, whichever server it comes from. */
export interface Message {
  readonly method: string | undefined;
  readonly url: string;
  header(name: string): string | undefined;
  /** What a framework has made of the body, if it has read it. */
  readonly parsed?: unknown;
  readonly uploads?: readonly Upload[];
  /** Whether the body has been read, and is not in `parsed`. */
  readonly isUsed: boolean;
  open(): ReadableStream<Bytes> | null;
}

/** Thrown to stop reading a body, with the cause. */
export class BrokenBody {
  constructor(readonly facts: Facts<"data"> & { hint: string }) {}
}

/** Reads a stream no further than the limit or the signal, and then cancels it. */
async function readStream(
  stream: ReadableStream<Bytes> | null,
  root: Field,
  signal: AbortSignal | undefined,
  declaredSize = 0,
): Promise<Blob> {
  const { bodyBytes } = root.run.limits;
  const reader = stream?.getReader();
  const chunks: Bytes[] = [];
  try {
    for (let size = 0; Math.max(size, declaredSize) <= bodyBytes;) {
      const chunk = reader && (await unlessAborted(reader.read(), signal)).value;
      if (!chunk) return new Blob(chunks);
      chunks.push(chunk);
      size += chunk.byteLength;
    }
    throw new LimitPassed(root, "bodyBytes");
  } finally {
    // Not awaited: cancelling a cloned request's body only settles once its twin is cancelled too.
    reader?.cancel().catch(() => {});
  }
}

/** Hands a body on in small pieces: one piece of gzip can grow a thousandfold before the limit is looked at. */
function inPieces(body: Bytes): ReadableStream<Bytes> {
  let start = 0;
  return new ReadableStream({
    pull(controller) {
      if (start >= body.length) controller.close();
      else controller.enqueue(body.subarray(start, (start += 4096)));
    },
  });
}

async function bytesOf(blob: Blob): Promise<Bytes> {
  return new Uint8Array(await blob.arrayBuffer());
}

/** The body, decompressed. The limit holds for it both as it was sent and as it is read. */
export async function readBody(
  message: Message,
  root: Field,
  signal?: AbortSignal,
): Promise<Bytes> {
  const declaredSize = Number(message.header("content-length")) || 0;
  const sent = await bytesOf(await readStream(message.open(), root, signal, declaredSize));
  const encoding = message.header("content-encoding")?.trim().toLowerCase() || "identity";
  if (encoding === "identity" || sent.length === 0) return sent;

  const format = encoding === "x-gzip" ? "gzip" : encoding;
  if (format !== "gzip" && format !== "deflate") {
    const hint = `Send the body as it is or with gzip: the encoding '${encoding.slice(0, 40)}' is not read`;
    throw new BrokenBody({ hint });
  }
  try {
    const inflated = inPieces(sent).pipeThrough(new DecompressionStream(format));
    return await bytesOf(await readStream(inflated, root, signal));
  } catch (error) {
    if (error instanceof LimitPassed) throw error;
    throw new BrokenBody({ hint: `Send valid ${format}, as the Content-Encoding says` });
  }
}

/** A body that a framework has read and decompressed, but left as text or bytes. */
export function bytesOfParsed(parsed: string | ArrayBufferView, root: Field): Bytes {
  const bytes = typeof parsed === "string" ? new TextEncoder().encode(parsed) : (parsed as Bytes);
  if (bytes.length > root.run.limits.bodyBytes) throw new LimitPassed(root, "bodyBytes");
  return bytes;
}
