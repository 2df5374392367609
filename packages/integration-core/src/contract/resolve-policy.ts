import { peek } from "../errors/peek.js";
import type { OnceStore } from "./once-store.js";
import type { CacheStore, Policy, RateLimitStore } from "./policy.js";

interface ResolvedOnce {
  readonly store: OnceStore | undefined;
  readonly settleMs: number;
  readonly rememberMs: number;
}

export const DEFAULT_ONCE: ResolvedOnce = { store: undefined, settleMs: 60_000, rememberMs: 86_400_000 };

export interface ResolvedPolicy {
  readonly timeoutMs: number;
  readonly attemptTimeoutMs: number;
  readonly idleTimeoutMs: number;
  /** For a file that is read into memory. Whoever shortens only `timeoutMs` does not expect such a read to stall for longer. */
  readonly bufferedIdleMs: number;
  readonly maxResponseBytes: number;
  /** `undefined` leaves it to the connection. */
  readonly concurrency: number | undefined;
  readonly maxWaiting: number;
  readonly retry: { readonly attempts: number; readonly baseDelayMs: number; readonly maxDelayMs: number };
  readonly breaker: { readonly failures: number; readonly coolDownMs: number } | undefined;
  readonly cache:
    | {
        readonly staleIfErrorMs: number;
        readonly maxBytes: number;
        readonly maxEntryBytes: number;
        readonly store: CacheStore | undefined;
      }
    | undefined;
  readonly limits: RateLimitStore | undefined;
  readonly once?: ResolvedOnce | undefined;
  readonly onEvent: Policy["onEvent"];
  readonly onIgnored?: Policy["onIgnored"];
}

/** Gives an option's value or default, or throws a `TypeError` that names it. */
export type Reader<T> = (value: unknown, name: string) => T;

const numberThat =
  (expected: string, test: (value: number) => boolean) =>
  (fallback: number): Reader<number> =>
  (value, name) => {
    if (value === undefined) return fallback;
    if (typeof value === "number" && test(value)) return value;
    throw new TypeError(`${name} must be ${expected}, not ${typeof value === "number" ? value : typeof value}.`);
  };
const duration = numberThat("a finite number above 0", (value) => Number.isFinite(value) && value > 0);
const delay = numberThat("a finite number of 0 or more", (value) => Number.isFinite(value) && value >= 0);
export const positive = numberThat("a number above 0", (value) => value > 0);
export const whole = numberThat("a whole number of 1 or more", (value) => Number.isInteger(value) && value >= 1);
const isCount = (value: number): boolean => value === Infinity || (Number.isInteger(value) && value >= 0);
const count = numberThat("a whole number of 0 or more, or Infinity", isCount);
const limit = numberThat("a whole number of 1 or more, or Infinity", (value) => isCount(value) && value >= 1);

const optional =
  <T>(expected: string, test: (value: unknown) => boolean): Reader<T | undefined> =>
  (value, name) => {
    if (value !== undefined && !test(value)) throw new TypeError(`${name} must be ${expected}.`);
    // SAFETY: `test` has checked as much of T as can be seen at run time.
    return value as T | undefined;
  };

const store = <T>(...methods: string[]): Reader<T | undefined> =>
  optional(`a store with the methods ${methods.join(", ")}`, (value) =>
    methods.every((method) => typeof peek(value, method) === "function"),
  );

const group =
  <T>(readers: { [K in keyof T]: Reader<T[K]> }): Reader<T> =>
  (value = {}, name) => {
    if (typeof value !== "object" || value === null || Array.isArray(value))
      throw new TypeError(`${name} must be an object.`);
    const unknown = Object.keys(value).find((key) => !Object.hasOwn(readers, key));
    if (unknown) throw new TypeError(`${name}.${unknown} is not an option. Use ${Object.keys(readers).join(", ")}.`);
    const read = Object.entries<Reader<unknown>>(readers).map(([key, reader]) => [
      key,
      reader(peek(value, key), `${name}.${key}`),
    ]);
    // SAFETY: there is one reader for each key of T.
    return Object.fromEntries(read) as T;
  };

const optIn =
  <T>(reader: Reader<T>): Reader<T | undefined> =>
  (value, name) =>
    value === undefined || value === false ? undefined : reader(value, name);

const retry = group({ attempts: whole(3), baseDelayMs: delay(200), maxDelayMs: delay(5_000) });

const readPolicy = group<Omit<ResolvedPolicy, "bufferedIdleMs">>({
  timeoutMs: duration(30_000),
  attemptTimeoutMs: duration(15_000),
  idleTimeoutMs: duration(30_000),
  maxResponseBytes: positive(256 * 2 ** 20),
  concurrency: (value, name) => (value === undefined ? undefined : limit(Infinity)(value, name)),
  maxWaiting: count(100_000),
  retry: (value, name) => retry(value === false ? { attempts: 1 } : value, name),
  breaker: optIn(group({ failures: whole(5), coolDownMs: delay(10_000) })),
  cache: optIn(
    group({
      staleIfErrorMs: delay(300_000),
      maxBytes: duration(32 * 2 ** 20),
      maxEntryBytes: positive(2 ** 20),
      store: store<CacheStore>("get", "set", "delete"),
    }),
  ),
  limits: store("waitMs", "close"),
  once: optIn(
    group({
      store: store<OnceStore>("claim", "release", "finish"),
      settleMs: delay(DEFAULT_ONCE.settleMs),
      rememberMs: duration(DEFAULT_ONCE.rememberMs),
    }),
  ),
  onEvent: optional("a function", (value) => typeof value === "function"),
  onIgnored: optional("a function", (value) => typeof value === "function"),
});

export function resolvePolicy(policy: Policy | undefined): ResolvedPolicy {
  const read = readPolicy(policy, "policy");
  return { ...read, bufferedIdleMs: policy?.idleTimeoutMs ?? Math.min(read.idleTimeoutMs, read.timeoutMs) };
}
