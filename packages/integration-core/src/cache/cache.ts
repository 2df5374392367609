import type { Call, Next, Stage } from "../contract/call.js";
import type { ResolvedPolicy } from "../contract/resolve-policy.js";
import { failureOf } from "../errors/failure-of.js";
import { isTransient } from "../errors/failure.js";
import { decodeEntry } from "./entry.js";
import { Flight, type Fetched } from "./flight.js";
import type { Generation } from "./generation.js";
import { isCredentialKnown, keyOf } from "./key.js";
import type { LocalReply } from "./local-replies.js";
import { isRefusal, SavedReplies } from "./saved-replies.js";
import { markStale } from "./staleness.js";

export interface CacheState {
  readonly generation: Generation;
}

// The share of a call's time that it gives a slow store, before it asks the vendor without an ETag.
const LOOK_UP_SHARE = 0.1;

/** Shares identical reads, offers the last value for revalidation, and serves it in place of a transient failure. */
export function cache(policy: NonNullable<ResolvedPolicy["cache"]>): Stage<CacheState> {
  const replies = new SavedReplies(policy);
  const flights = new Map<string, unknown>();

  /** Any call can show that the credential, or what it asks for, is refused. */
  async function heedingRefusals<S extends CacheState>(
    key: string | undefined,
    call: Call<S>,
    next: Next<S>,
  ): Promise<unknown> {
    try {
      return await next(call);
    } catch (thrown) {
      await replies.refuse(key, call, failureOf(thrown));
      throw thrown;
    }
  }

  async function revalidate<S extends CacheState>(key: string, call: Call<S>, next: Next<S>): Promise<Fetched> {
    const { deadline } = call;
    const local = replies.local(key, call);
    const looking = replies.refresh(key, local, call);
    const look = looking && (await deadline.waitAtMost(deadline.remainingMs * LOOK_UP_SHARE, looking));
    const before = { moment: local.begin(), saved: local.read(), look };
    const value = await heedingRefusals(key, { ...call, cached: decodeEntry(before.saved?.text)?.value }, next);
    return { value, saving: replies.save(key, local, call, before, value) };
  }

  function share<S extends CacheState>(key: string, call: Call<S>, next: Next<S>): Promise<Fetched> {
    const flightKey = `${key}/${call.credential.generation.writes}`;
    const open = flights.get(flightKey);
    if (open instanceof Flight && open.isOpen) return open.follow(call);
    const flight = new Flight(call, (reader) => revalidate(key, reader, next));
    flights.set(flightKey, flight);
    call.deadline.onDispose(() => flights.get(flightKey) === flight && flights.delete(flightKey));
    return flight.lead(call);
  }

  async function standIn(key: string, local: LocalReply, call: Call<CacheState>, thrown: unknown): Promise<unknown> {
    const failure = failureOf(thrown);
    if (call.plan.cache?.stale === false || !isTransient(failure) || isRefusal(failure)) throw thrown;
    // Another worker may have been refused since this call looked.
    const looking = call.deadline.stopped ? undefined : replies.refresh(key, local, call);
    if (looking) await call.deadline.linger(looking);
    const lastGood = replies.lastGood(local);
    if (!lastGood) throw thrown;
    call.history.stale = true;
    return markStale(lastGood.value, { ageMs: lastGood.ageMs, error: call.history.toError(failure) });
  }

  async function read<S extends CacheState>(key: string, call: Call<S>, next: Next<S>): Promise<unknown> {
    const local = replies.local(key, call);
    try {
      const { value, saving } = await share(key, call, next);
      if (saving) await call.deadline.linger(saving);
      return value;
    } catch (thrown) {
      return standIn(key, local, call, thrown);
    }
  }

  return (call, next) => {
    if (!isCredentialKnown(call)) return next(call);
    if (call.effect !== "read") call.credential.generation.writes++;
    const key = keyOf(call);
    // A read with a key is refused further on, so it must not share another's answer.
    const goesPast = call.options.cache === false || call.options.once !== undefined;
    const usesCache = key !== undefined && call.effect === "read" && !goesPast;
    return usesCache ? read(key, call, next) : heedingRefusals(key, call, next);
  };
}
