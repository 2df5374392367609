// Public types name only true-myth's root, since its other entries do not resolve under `moduleResolution: node10`.
import type { Result, Task, task } from "true-myth";
import type { IntegrationError, Timeout, UnexpectedException } from "../errors/kinds.js";

type Timer = task.Timer;

/** A value or the reason why there is none. It is true-myth's own `Result`. */
export type IntegrationValue<T, E extends IntegrationError = IntegrationError> = Result<T, E>;

/** Await it for an `IntegrationValue`. It is a true-myth `Task` whose chain cannot throw, and which `fx` can `yield*`. */
export type IntegrationTask<T, E extends IntegrationError = IntegrationError> = SafeMethods<T, E> & Task<T, E>;

export type AnyValue = IntegrationValue<unknown>;

/** A value, a task or a promise of a value. */
export type AnyStep = AnyValue | PromiseLike<AnyValue>;

/** The success type of a Result. A plain value stands for itself. */
export type OkOf<R> = R extends { readonly variant: "Ok"; isOk: true; value: infer T }
  ? T
  : R extends { readonly variant: "Err"; isErr: true }
    ? never
    : R;

/** The error type of a Result; `never` for a plain value. */
export type ErrOf<R> = R extends { readonly variant: "Err"; isErr: true; error: infer E extends IntegrationError }
  ? E
  : never;

declare const insideFx: unique symbol;

/** Only `fx` can send this, so `for await` over a task does not compile. */
export interface InsideFx {
  readonly [insideFx]: true;
}

/** The chain of an `IntegrationTask`. Async callbacks are awaited, and one that throws gives `UnexpectedException`. */
export interface SafeMethods<T, E extends IntegrationError> {
  map<U>(fn: (value: T) => U): IntegrationTask<Awaited<U>, E | UnexpectedException>;
  andThen<R extends AnyStep>(
    fn: (value: T) => R,
  ): IntegrationTask<OkOf<Awaited<R>>, E | ErrOf<Awaited<R>> | UnexpectedException>;
  orElse<R extends AnyStep>(
    fn: (error: E) => R,
  ): IntegrationTask<T | OkOf<Awaited<R>>, ErrOf<Awaited<R>> | UnexpectedException>;
  mapRejected<F extends IntegrationError>(
    fn: (error: E) => F | PromiseLike<F>,
  ): IntegrationTask<T, F | UnexpectedException>;
  inspect(fn: (value: T) => unknown): IntegrationTask<T, E | UnexpectedException>;
  inspectRejected(fn: (error: E) => unknown): IntegrationTask<T, E | UnexpectedException>;
  and<R extends AnyValue | Task<unknown, IntegrationError>>(
    other: R,
  ): IntegrationTask<OkOf<Awaited<R>>, E | ErrOf<Awaited<R>>>;
  or<R extends AnyValue | Task<unknown, IntegrationError>>(
    other: R,
  ): IntegrationTask<T | OkOf<Awaited<R>>, ErrOf<Awaited<R>>>;
  flatten(): IntegrationTask<OkOf<Awaited<T>>, E | ErrOf<Awaited<T>>>;
  /** Stops waiting, but does not stop the work. A call's own `timeoutMs` does both. */
  timeout(ms: number | Timer): IntegrationTask<T, E | Timeout>;
  [Symbol.asyncIterator](): AsyncGenerator<E, T, InsideFx>;
}
