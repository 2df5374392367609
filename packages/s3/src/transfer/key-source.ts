import type { ObjectIdentifier } from "@aws-sdk/client-s3";
import { invalidInput, isStream, peek, peekFields, type Job } from "@org/integration-core/adapter";

/** Of an object only its name is taken, so that a listing's entry does not make the delete conditional. */
function identifierOf(key: unknown): ObjectIdentifier {
  const { Key, VersionId } = typeof key === "string" ? { Key: key, VersionId: undefined } : peekFields(key);
  // Half of a character would be sent as U+FFFD, which names another key.
  if (typeof Key !== "string" || Key === "" || !Key.isWellFormed())
    throw invalidInput("Keys", "holds something that is not a key. Each must be whole text, or { Key, VersionId }.");
  if (VersionId === undefined) return { Key };
  if (typeof VersionId !== "string" || VersionId === "") throw invalidInput("Keys", "holds an empty VersionId.");
  return { Key, VersionId };
}

/** The caller's keys, read only as they are needed. */
export class KeySource {
  /** Read, and not yet taken. For an array that is all of them, so a bad one is found before any is deleted. */
  readonly waiting: ObjectIdentifier[] = [];
  #iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined;

  constructor(keys: unknown) {
    if (Array.isArray(keys) || keys instanceof Set) this.waiting = Array.from(keys, identifierOf);
    else if (isStream(keys)) this.#iterator = keys[Symbol.asyncIterator]();
    else if (typeof keys === "object" && peek(keys, Symbol.iterator)) this.#iterator = Object(keys)[Symbol.iterator]();
    else throw invalidInput("Keys", "must be an array or an async iterable of keys.");
  }

  get isRead(): boolean {
    return this.#iterator === undefined;
  }

  /** Up to `count`; none at the end. */
  async take(count: number, job: Job, patienceMs: number): Promise<ObjectIdentifier[]> {
    while (this.#iterator && this.waiting.length < count) {
      const { done, value } = await job.wait(this.#iterator.next(), patienceMs);
      if (done) this.#iterator = undefined;
      else this.waiting.push(identifierOf(value));
    }
    return this.waiting.splice(0, count);
  }

  /** Not awaited, since it would queue behind a read that has stalled. */
  close(): void {
    const close = async (): Promise<unknown> => this.#iterator?.return?.();
    close().catch(() => {});
  }
}
