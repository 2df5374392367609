import type { Call } from "../contract/call.js";
import type { CacheStore } from "../contract/policy.js";
import { parseJson } from "../errors/parse-json.js";
import { peek, peekText } from "../errors/peek.js";
import { GuardedStore } from "../stores/guarded-store.js";
import { STORE_DOWN } from "../stores/store-health.js";
import { decodeEntry, type Saved, type Stamp } from "./entry.js";
import type { Generation } from "./generation.js";
import { Outbox } from "./outbox.js";

// A mark that expires voids every entry, so it outlives many of them.
const MARK_LIVES = 24;
// Starts a mark that no refusal set. Entries written before there were such marks have "", and count under it.
const FIRST = "first-";
const MAX_UNSENT_REFUSALS = 10_000;

type CacheCall = Call<{ readonly generation: Generation }>;

const markKey = (call: Call): string => `{${call.credentialId}}:revoked`;
const noteKey = (key: string): string => `${key}:note`;
const asText = (answer: unknown): string | undefined => (typeof answer === "string" ? answer : undefined);
const refusalIn = (note: unknown): string | undefined => peekText(parseJson(asText(note) ?? ""), "refusal");

// By store, so that every client in this process knows of a refusal that the store has not had yet.
const outboxOf = new WeakMap<CacheStore, Outbox>();

/**
 * The replies in `policy.cache.store`. An entry counts only while its stamp is the store's: the credential's mark,
 * which any `Unauthenticated` replaces, and the id of the entry's last refusal, kept in a small note beside it.
 * A lost mark or note therefore voids entries, and never revives one.
 */
export class SharedReplies {
  readonly #store: GuardedStore<CacheStore>;
  readonly #outbox: Outbox;
  readonly #ttlMs: number;

  constructor(store: CacheStore, ttlMs: number) {
    this.#store = new GuardedStore(store, "cache");
    this.#outbox = outboxOf.get(store) ?? new Outbox(this.#store);
    outboxOf.set(store, this.#outbox);
    this.#ttlMs = ttlMs;
  }

  /** What the store holds, and the stamp for an entry that is read from now on. `undefined` if it cannot be asked. */
  async look(key: string, call: CacheCall): Promise<{ saved: Saved | undefined; stamp: Stamp } | undefined> {
    const { generation } = call.credential;
    const { current } = generation;
    // This process may know of a refusal that the store did not when it answered.
    const isBehind = (): boolean =>
      this.#outbox.has(key) || this.#outbox.has(markKey(call)) || generation.current !== current;
    const wasBehind = isBehind();
    const askedAt = performance.now();
    const answers = await this.#store.use(
      (store) => Promise.all([key, noteKey(key), markKey(call)].map(async (each) => asText(await store.get(each)))),
      call.history.emit,
    );
    if (answers === STORE_DOWN || wasBehind || isBehind()) return undefined;
    const [text, note, storedMark] = answers;
    const mark = storedMark ?? (await this.#firstMark(call, askedAt));
    if (mark === undefined || isBehind()) return undefined;
    generation.seeSharedMark(mark);

    const stamp = { mark, refusal: refusalIn(note) };
    const entry = decodeEntry(text);
    const hasMark = entry?.mark === mark || (entry?.mark === "" && mark.startsWith(FIRST));
    if (!text || !entry || !hasMark || entry.refusal !== stamp.refusal) return { saved: undefined, stamp };
    const noted = parseJson(note ?? "");
    const confirmedAt = peek(noted, "storedAt") === entry.storedAt ? Number(peek(noted, "confirmedAt")) : NaN;
    return { saved: { text, storedAt: entry.storedAt, confirmedAt: confirmedAt || entry.storedAt }, stamp };
  }

  /** Writes an entry, and takes it back if it was refused while it was being read. */
  async save(key: string, text: string, stamp: Stamp, { history }: Call): Promise<void> {
    await this.#store.use(async (store) => {
      const write = async (): Promise<void> => store.set(key, text, this.#ttlMs);
      const readNote = async (): Promise<unknown> => store.get(noteKey(key));
      const [, note] = await Promise.all([write(), readNote()]);
      if (refusalIn(note) !== stamp.refusal) await store.delete(key);
    }, history.emit);
  }

  /** Records that the vendor has confirmed an entry. */
  async confirm(key: string, { storedAt, confirmedAt }: Saved, { refusal }: Stamp, { history }: Call): Promise<void> {
    await this.#store.use(async (store) => {
      if (refusalIn(await store.get(noteKey(key))) !== refusal) return;
      await store.set(noteKey(key), JSON.stringify({ refusal, storedAt, confirmedAt }), this.#ttlMs);
    }, history.emit);
  }

  refuseEntry(key: string, call: Call): Promise<void> {
    // One mark stands for any number of entries.
    if (this.#outbox.size >= MAX_UNSENT_REFUSALS) return this.refuseCredential(call);
    const note = JSON.stringify({ refusal: crypto.randomUUID() });
    const write = async (store: CacheStore): Promise<void> => {
      const writeNote = async (): Promise<void> => store.set(noteKey(key), note, this.#ttlMs);
      const remove = async (): Promise<void> => store.delete(key);
      await Promise.all([writeNote(), remove()]);
    };
    return this.#outbox.post(key, write, this.#ttlMs, call.history.emit);
  }

  refuseCredential(call: Call): Promise<void> {
    const key = markKey(call);
    const mark = crypto.randomUUID();
    const write = async (store: CacheStore): Promise<void> => store.set(key, mark, this.#ttlMs * MARK_LIVES);
    return this.#outbox.post(key, write, this.#ttlMs, call.history.emit);
  }

  /** Sets a mark where there is none. That is done before the request, so it cannot hide a refusal that follows it. */
  #firstMark(call: CacheCall, askedAt: number): Promise<string | undefined> {
    const { generation } = call.credential;
    const started = generation.firstMark;
    // Reads that looked together must agree on one.
    if (started?.store === this.#outbox && started.doneAt >= askedAt) return started.mark;
    const text = FIRST + crypto.randomUUID();
    const write = async (): Promise<string | undefined> => {
      const answer = await this.#store.use(
        (store) => store.set(markKey(call), text, this.#ttlMs * MARK_LIVES),
        call.history.emit,
      );
      first.doneAt = performance.now();
      return answer === STORE_DOWN ? undefined : text;
    };
    const first = { store: this.#outbox, doneAt: Infinity, mark: write() };
    generation.firstMark = first;
    return first.mark;
  }
}
