import type { Writable } from "node:stream";
import { invalidInput } from "../errors/failure.js";
import { peek, peekText } from "../errors/peek.js";

/** Where a download goes. */
export interface Destination {
  readonly stream: Writable;
  /** Settles when the stream has taken everything, or has failed. */
  readonly closed: Promise<void>;
  /** Hears how many bytes the stream has been given so far. */
  wrote?(total: number): void;
  commit(): Promise<void>;
  /** `error` is given once anything has been written. */
  discard(error: Error | undefined): Promise<void>;
}

const FLUSH_EVERY_BYTES = 16 * 2 ** 20;

const ignore = (): void => {};

function watch(stream: Writable): Promise<void> {
  const closed = process.getBuiltinModule("node:stream/promises").finished(stream, { readable: false });
  closed.catch(ignore);
  return closed;
}

/** Writes beside the file and renames, so that the path never holds half an object. */
async function toFile(given: string | URL): Promise<Destination> {
  // Loaded on first use, so that they add nothing to the import of an adapter.
  const { createWriteStream, promises: fs } = process.getBuiltinModule("node:fs");
  const paths = process.getBuiltinModule("node:path");
  const named = given instanceof URL ? process.getBuiltinModule("node:url").fileURLToPath(given) : given;
  const path = await fs.realpath(named).catch(() => named);
  const existing = await fs.stat(path).catch(ignore);
  if (path === "" || /[/\\]$/.test(path) || (existing && !existing.isFile()))
    throw invalidInput("destination", "must be the path of a file.");
  const partial = paths.join(paths.dirname(path), `.${crypto.randomUUID()}.part`);
  const handle = await fs.open(partial, "wx", existing?.mode).catch((thrown: unknown) => {
    throw invalidInput(
      "destination",
      `cannot be written (${peekText(thrown, "code") ?? "unknown reason"}). Check that its folder exists.`,
    );
  });
  const stream = createWriteStream("", { fd: handle, flush: true, highWaterMark: 2 ** 20 });
  const closed = watch(stream);
  let flushedAt = 0;
  let flushes: Promise<unknown> = Promise.resolve();
  return {
    stream,
    closed,
    // The disk works while the network does, so that little is left for the flush at the end.
    wrote(total) {
      if (total - flushedAt < FLUSH_EVERY_BYTES) return;
      flushedAt = total;
      flushes = flushes.then(() => (stream.writable ? handle.datasync() : undefined));
      flushes.catch(ignore);
    },
    // A disk reports a failed write only once, which may have been to one of those flushes.
    commit: () => flushes.then(() => fs.rename(partial, path)),
    async discard() {
      stream.destroy();
      await closed.catch(ignore);
      await fs.rm(partial, { force: true }).catch(ignore);
    },
  };
}

export async function openDestination(given: unknown): Promise<Destination> {
  if (typeof given === "string" || given instanceof URL) return toFile(given);
  if (typeof peek(given, "write") !== "function" || peek(given, "writable") === false)
    throw invalidInput("destination", "must be a path, or a Writable that is still open.");
  // SAFETY: checked by its methods, since an HTTP response is not an instance of Writable.
  const stream = given as Writable;
  // An untouched stream stays usable, so that a service can still answer with the failure.
  return {
    stream,
    closed: watch(stream),
    commit: async () => {},
    discard: async (error) => {
      if (error) stream.destroy(error);
    },
  };
}
