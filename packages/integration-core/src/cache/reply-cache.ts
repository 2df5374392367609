import type { Planned } from "../call/call.js";
import { isTransient, runAttempts } from "../call/run-attempts.js";
import type { CachePlan } from "../contract/adapter.js";
import type { ResolvedPolicy } from "../contract/resolve-policy.js";
import { failureOf } from "../errors/failure-of.js";
import type { Failure } from "../errors/failure.js";
import { digest } from "../stores/digest.js";
import { canonicalJson, decodeEntry, encodeEntry, type Entry } from "./entry.js";
import { Flight } from "./flight.js";
import { LayeredStore } from "./layered-store.js";
import { markStale } from "./staleness.js";

// Entries outlive staleIfErrorMs, since an old ETag still saves quota.
const SHORTEST_TTL_MS = 3_600_000;
const EVICTING_KINDS = new Set(["Unauthenticated", "Forbidden", "NotFound"]);

interface Lookup {
  text?: string | undefined;
  mark?: string;
}

interface SharedRead {
  readonly flight: Flight<unknown, string>;
  readonly found: Lookup;
}

const markKey = (owner: string): string => `{${owner}}:revoked`;

/**
 * Shares identical reads, offers the last value for revalidation, and serves it in place of a transient failure.
 * A refused credential gets a new random mark, which disowns all its earlier entries without a search for them.
 */
export class ReplyCache {
  readonly #store: LayeredStore;
  readonly #staleIfErrorMs: number;
  readonly #ttlMs: number;
  readonly #reads = new Map<string, SharedRead>();

  constructor(policy: NonNullable<ResolvedPolicy["cache"]>) {
    this.#store = new LayeredStore(policy.maxBytes, policy.store);
    this.#staleIfErrorMs = policy.staleIfErrorMs;
    this.#ttlMs = Math.ceil(Math.max(SHORTEST_TTL_MS, policy.staleIfErrorMs));
  }

  async run<T>(planned: Planned<T>): Promise<T> {
    const { call, plan } = planned;
    if (plan.cache && call.options.cache !== false && call.effectOf(plan) === "read")
      return this.#read(planned, plan.cache);
    try {
      return await runAttempts(planned);
    } catch (thrown) {
      await this.#evict(planned, failureOf(thrown), plan.cache && this.#keyOf(planned, plan.cache));
      throw thrown;
    }
  }

  #keyOf({ call, session, plan }: Planned<unknown>, cache: CachePlan<never>): string {
    return `{${session.owner(plan.credential)}}:${digest(call.tenant ?? "", call.operation, canonicalJson(cache.key))}`;
  }

  async #read<T>(planned: Planned<T>, cache: CachePlan<T>): Promise<T> {
    const { call, session, plan } = planned;
    const key = this.#keyOf(planned, cache);
    const readKey = `${key}/${session.writes}/${cache.stale}`;
    let read = this.#reads.get(readKey);
    if (!read) {
      const found: Lookup = {};
      const forget = (): void => {
        if (this.#reads.get(readKey)?.found === found) this.#reads.delete(readKey);
      };
      read = { found, flight: new Flight(planned, (shared) => this.#fetch(shared, cache, key, found), forget) };
      this.#reads.set(readKey, read);
    }
    try {
      // SAFETY: the flight has just encoded this entry.
      return (decodeEntry(await read.flight.join(planned)) as Entry<T>).value;
    } catch (thrown) {
      const failure = failureOf(thrown);
      if (cache.stale === false || !isTransient(failure) || EVICTING_KINDS.has(failure.kind)) throw thrown;
      const entry = this.#lastGood<T>(read.found, key, session.owner(plan.credential));
      const ageMs = Math.max(0, Date.now() - (entry?.storedAt ?? 0));
      if (!entry || ageMs >= this.#staleIfErrorMs) throw thrown;
      call.stale = true;
      return markStale(entry.value, { ageMs, error: call.toError(failure) });
    }
  }

  async #fetch<T>(planned: Planned<T>, cache: CachePlan<T>, key: string, found: Lookup): Promise<string> {
    const { call, session, plan, deadline } = planned;
    const mark = markKey(session.owner(plan.credential));
    const [text, sharedMark] =
      (await deadline.waitIfTime(Promise.all([this.#store.get(key, call.emit), this.#store.get(mark, call.emit)]))) ??
      [];
    Object.assign(found, { text, mark: sharedMark ?? this.#store.local.get(mark) ?? "" });

    const limitMs = Math.max(call.runtime.policy.attemptTimeoutMs, call.options.timeoutMs ?? 0);
    let value: T;
    try {
      value = await runAttempts(planned, { cached: decodeEntry<T>(text)?.value, limitMs });
    } catch (thrown) {
      await this.#evict(planned, failureOf(thrown), key);
      throw thrown;
    }
    const fresh = encodeEntry({ storedAt: Date.now(), mark: found.mark ?? "", value });
    if (cache.keep?.(value) !== false) {
      this.#store.local.delete(`${key}/evicted`);
      await deadline.linger(this.#store.set(key, fresh, this.#ttlMs, call.emit));
    }
    return fresh;
  }

  /** It asks no remote store, because the caller may be out of time. */
  #lastGood<T>(found: Lookup, key: string, owner: string): Entry<T> | undefined {
    const entry = decodeEntry<T>(found.text);
    const markNow = this.#store.local.get(markKey(owner)) ?? found.mark;
    if (!entry || this.#store.local.get(`${key}/evicted`) !== undefined) return undefined;
    return [found.mark, markNow].every((mark) => !mark || mark === entry.mark) ? entry : undefined;
  }

  async #evict(planned: Planned<unknown>, failure: Failure, key: string | undefined): Promise<void> {
    if (!EVICTING_KINDS.has(failure.kind)) return;
    const { emit } = planned.call;
    const work: Promise<void>[] = [];
    if (key) {
      work.push(this.#store.delete(key, emit));
      // Covers a read that is already in flight, and a delete that a store which was down never saw.
      this.#store.local.set(`${key}/evicted`, "", this.#staleIfErrorMs);
    }
    if (failure.kind === "Unauthenticated") {
      work.push(
        this.#store.set(
          markKey(planned.session.owner(planned.plan.credential)),
          crypto.randomUUID(),
          this.#ttlMs,
          emit,
        ),
      );
    }
    await planned.deadline.linger(Promise.all(work));
  }
}
