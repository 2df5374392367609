import type { Call } from "../contract/call.js";
import type { ResolvedPolicy } from "../contract/resolve-policy.js";
import type { Failure } from "../errors/failure.js";
import { peek } from "../errors/peek.js";
import { decodeEntry, encodeEntry, type Saved, type Stamp } from "./entry.js";
import type { Generation } from "./generation.js";
import { LocalReplies, type LocalReply, type Moment } from "./local-replies.js";
import { SharedReplies } from "./shared-replies.js";

// Entries outlive staleIfErrorMs, since an old ETag still saves quota.
const SHORTEST_TTL_MS = 3_600_000;
// A confirmation is shared once the store's idea of the age is off by this much of staleIfErrorMs.
const AGE_TOLERANCE = 0.1;
const REFUSALS = new Set(["Unauthenticated", "Forbidden", "NotFound"]);

export const isRefusal = (failure: Failure): boolean => REFUSALS.has(failure.kind);

export type CacheCall = Call<{ readonly generation: Generation }>;
type CachePolicy = NonNullable<ResolvedPolicy["cache"]>;

/** What the shared store said before a request. */
export interface Look {
  readonly stamp: Stamp;
  readonly saved: Saved | undefined;
}

/** What is known as a request starts. */
export interface Before {
  readonly moment: Moment;
  readonly saved: Saved | undefined;
  readonly look: Look | undefined;
}

/** The last good replies: in the shared store while it answers, and in this process's copy while it does not. */
export class SavedReplies {
  readonly #policy: CachePolicy;
  readonly #ttlMs: number;
  readonly #local: LocalReplies;
  readonly #shared: SharedReplies | undefined;

  constructor(policy: CachePolicy) {
    this.#policy = policy;
    this.#ttlMs = Math.ceil(Math.max(SHORTEST_TTL_MS, policy.staleIfErrorMs * 2));
    this.#local = new LocalReplies(policy.maxBytes, this.#ttlMs);
    this.#shared = policy.store && new SharedReplies(policy.store, this.#ttlMs);
  }

  local(key: string, call: CacheCall): LocalReply {
    return this.#local.use(key, call.credential.generation, call.deadline);
  }

  /** Brings the local copy up to date with the shared store. Without one there is nothing to wait for. */
  refresh(key: string, local: LocalReply, call: CacheCall): Promise<Look | undefined> | undefined {
    const began = local.begin();
    return this.#shared?.look(key, call).then((look) => {
      if (!look) return undefined;
      const own = local.read();
      const isSame = own !== undefined && own.text === look.saved?.text;
      // This process may have had a confirmation that it has not shared.
      if (!isSame || own.confirmedAt < (look.saved?.confirmedAt ?? 0)) local.adopt(look.saved, began);
      return look;
    });
  }

  /** Keeps a reply, unless a refusal or a newer reply came while it was on its way. Gives the shared store's write, if any. */
  save(key: string, local: LocalReply, call: CacheCall, before: Before, value: unknown): Promise<void> | undefined {
    const { moment, look } = before;
    const now = Date.now();
    const confirmed = this.#confirmed(call, before, now);
    if (confirmed) {
      const isNews = now - (look?.saved?.confirmedAt ?? now) >= this.#policy.staleIfErrorMs * AGE_TOLERANCE;
      const isKept = local.write(confirmed, moment);
      return isKept && isNews && look ? this.#shared?.confirm(key, confirmed, look.stamp, call) : undefined;
    }
    const text = this.#encode(call, value, now, look?.stamp);
    if (text === undefined) return undefined;
    const isKept = local.write({ text, storedAt: now, confirmedAt: now }, moment);
    return isKept && look ? this.#shared?.save(key, text, look.stamp, call) : undefined;
  }

  /** The last good value, if it is young enough to be served after a failure. */
  lastGood(local: LocalReply): { readonly value: object; readonly ageMs: number } | undefined {
    const saved = local.read();
    const ageMs = Math.max(0, Date.now() - (saved?.confirmedAt ?? 0));
    const value = ageMs < this.#policy.staleIfErrorMs ? decodeEntry(saved?.text)?.value : undefined;
    // Only an object can carry the mark that says it is stale.
    return typeof value === "object" && value !== null ? { value, ageMs } : undefined;
  }

  /** Voids what a refusal covers: the entry under `key`, or all of the credential's. */
  async refuse(key: string | undefined, call: CacheCall, failure: Failure): Promise<void> {
    let telling: Promise<void> | undefined;
    if (failure.kind === "Unauthenticated") {
      call.credential.generation.renew();
      telling = this.#shared?.refuseCredential(call);
    } else if (key !== undefined && isRefusal(failure)) {
      this.local(key, call).refuse();
      telling = this.#shared?.refuseEntry(key, call);
    }
    if (telling) await call.deadline.linger(telling);
  }

  /** The entry that a 304 has confirmed, if it can stay as it is. One that is halfway to expiry is written anew. */
  #confirmed({ history }: Call, { saved, look }: Before, now: number): Saved | undefined {
    if (!saved || history.last?.reply?.status !== 304) return undefined;
    const needsWriting =
      look !== undefined && (look.saved?.text !== saved.text || now - saved.storedAt > this.#ttlMs / 2);
    return needsWriting ? undefined : { ...saved, confirmedAt: now };
  }

  /** `undefined` for a value that is not to be kept, is too large, or has no JSON. */
  #encode({ plan, history }: Call, value: unknown, storedAt: number, stamp: Stamp | undefined): string | undefined {
    const { maxEntryBytes } = this.#policy;
    if (Number(peek(history.last, "reply", "bytes", "length")) > maxEntryBytes) return undefined;
    try {
      if (plan.cache?.keep?.(value) === false) return undefined;
      const text = encodeEntry({ storedAt, mark: "", ...stamp, value });
      return Buffer.byteLength(text) > maxEntryBytes ? undefined : text;
    } catch {
      return undefined;
    }
  }
}
