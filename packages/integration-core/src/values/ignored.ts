import type { Result } from "true-myth";
import { isInstance } from "true-myth/result";
import { amendError } from "../errors/amend-error.js";
import type { IntegrationError } from "../errors/kinds.js";

type Settled = Result<unknown, unknown>;
type Report = () => void;

interface Registry {
  /** The reports that are still due. */
  readonly due: Set<Report>;
  readonly reports: WeakMap<object, Report>;
  /** The errors and values that each error or value stands for, as a combinator's does for its steps'. */
  readonly covers: WeakMap<object, unknown[]>;
  readonly unwatched: WeakMap<object, Settled>;
  readonly collected: FinalizationRegistry<Report>;
}

// Each entry of this package is bundled by itself, so they share this through the global object.
const KEY = Symbol.for("@org/integration-core/ignored");
/** These hand a failure on without showing it. */
const PASS_ON = new Set<unknown>(["map", "andThen", "and", "cast", "inspect", "flatten"]);
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** `undefined` until a client has `onIgnored`. */
const registry = (): Registry | undefined => Reflect.get(globalThis, KEY);
const isObject = (value: unknown): value is object => Object(value) === value;

export const isWatching = (): boolean => registry() !== undefined;

export function startWatching(): Registry {
  const existing = registry();
  if (existing) return existing;
  const due = new Set<Report>();
  const collected = new FinalizationRegistry<Report>((report) => report());
  const created = { due, collected, reports: new WeakMap(), covers: new WeakMap(), unwatched: new WeakMap() };
  Object.defineProperty(globalThis, KEY, { value: created, configurable: true });
  // The first lets a listener finish asynchronous work. Only the second follows `process.exit`.
  for (const event of ["beforeExit", "exit"])
    process.on(event, () => {
      for (const report of due) report();
    });
  return created;
}

// Apart from `watch`, so that the closure cannot hold the original.
function reportOf(due: Set<Report>, copy: IntegrationError, listener: (error: never) => unknown): Report {
  const report = (): void => {
    if (!due.delete(report)) return;
    try {
      Promise.resolve(Reflect.apply(listener, undefined, [copy])).catch(() => {});
    } catch {
      // A listener must not end the process.
    }
  };
  return report;
}

/** Has `listener` called with a copy of `error`, if that is collected or the process ends before anybody looks. */
export function watch(error: IntegrationError, listener: (error: never) => unknown): void {
  const { due, reports, collected } = startWatching();
  if (reports.has(error)) return;
  const report = reportOf(due, amendError(error, {}), listener);
  due.add(report);
  reports.set(error, report);
  collected.register(error, report, error);
}

/** Says that somebody has been shown this error or value. */
export function lookAt(payload: unknown): void {
  const state = registry();
  if (!state) return;
  const seen = new Set([payload]);
  for (const each of seen) {
    if (!isObject(each)) continue;
    const report = state.reports.get(each);
    if (report) state.due.delete(report);
    state.collected.unregister(each);
    for (const covered of state.covers.get(each) ?? []) seen.add(covered);
  }
}

/** Makes a look at `payload` count for the failures among `others`. */
export function cover(payload: unknown, others: readonly Settled[]): void {
  const state = registry();
  if (!state || !isObject(payload)) return;
  const errors = others
    .map(unwatched)
    .flatMap((other) => (other.isErr && other.error !== payload ? [other.error] : []));
  if (errors.length > 0) state.covers.set(payload, [...(state.covers.get(payload) ?? []), ...errors]);
}

/** The Result that our own code may read without that counting as a look. */
export function unwatched<R extends Settled>(result: R): R {
  // SAFETY: the map gives the Result that this one stands for.
  return (registry()?.unwatched.get(result) as R | undefined) ?? result;
}

/** The Result to hand to the user: if it holds a watched failure, one that notices being read. */
export function watched<R>(given: R): R {
  const state = registry();
  if (!state || !isInstance(given)) return given;
  const result: Settled = unwatched(given);
  const payload = result.isOk ? result.value : result.error;
  if (!isObject(payload) || !(state.reports.has(payload) || state.covers.has(payload))) return given;
  // Logging bypasses a proxy's traps, but calls this.
  const shown = (): Settled => {
    lookAt(payload);
    return result;
  };
  const target = Object.create(Object.getPrototypeOf(result), {
    ...Object.getOwnPropertyDescriptors(result),
    [INSPECT]: { value: shown },
  });
  const proxy = new Proxy(target, {
    get(_target, name) {
      const member = Reflect.get(target, name);
      if (result.isErr && PASS_ON.has(name)) return () => proxy;
      // `await` asks every value for its `then`.
      if (name !== "then") lookAt(payload);
      return member;
    },
  });
  state.unwatched.set(proxy, result);
  return proxy;
}
