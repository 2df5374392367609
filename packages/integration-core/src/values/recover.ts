import { isInstance } from "true-myth/result";
import type { IntegrationError, UnexpectedException } from "../errors/kinds.js";
import type { OnlyKeys, Returned } from "../errors/match-error.js";
import { lookAt, unwatched, watched } from "./ignored.js";
import { flattened, thrownAsFailure } from "./success.js";
import { SafeTask } from "./to-task.js";
import type { AnyValue, ErrOf, IntegrationTask, IntegrationValue, OkOf } from "./types.js";

/** Handlers for some kinds of `E`. */
export type Recoveries<E extends IntegrationError> = {
  readonly [K in E["kind"]]?: (error: Extract<E, { kind: K }>) => unknown;
};

/** The kinds of `E` that `H` does not surely handle. */
export type Unhandled<E extends IntegrationError, H> = Exclude<
  E,
  { kind: { [K in keyof H]-?: undefined extends H[K] ? never : K }[keyof H] }
>;

/**
 * Handles some kinds and removes them from the error type. A handler returns a plain value or a Result;
 * for a task it may also return a task.
 * @example recover(github.repos.getReadme(repo), { NotFound: () => undefined })
 */
export function recover<T, E extends IntegrationError, H extends Recoveries<E>>(
  task: PromiseLike<IntegrationValue<T, E>>,
  handlers: H & OnlyKeys<H, E["kind"]>,
): IntegrationTask<T | OkOf<Awaited<Returned<H>>>, Unhandled<E, H> | ErrOf<Awaited<Returned<H>>> | UnexpectedException>;
export function recover<T, E extends IntegrationError, H extends Recoveries<E>>(
  value: IntegrationValue<T, E>,
  handlers: H & OnlyKeys<H, E["kind"]>,
): IntegrationValue<T | OkOf<Returned<H>>, Unhandled<E, H> | ErrOf<Returned<H>> | UnexpectedException>;
export function recover(
  source: AnyValue | PromiseLike<AnyValue>,
  handlers: Record<string, (error: IntegrationError) => unknown>,
): unknown {
  const handle = (given: AnyValue): unknown => {
    const result = unwatched(given);
    const handler = result.isErr && handlers[result.error.kind];
    if (!handler) return result;
    lookAt(result.error);
    return handler(result.error);
  };
  if (!isInstance(source)) {
    // SAFETY: the signatures above allow only our errors.
    const settled = new SafeTask(Promise.resolve(source)) as PromiseLike<AnyValue>;
    return new SafeTask(settled.then(handle).then(flattened));
  }
  try {
    return watched(flattened(handle(source)));
  } catch (thrown) {
    return thrownAsFailure(thrown);
  }
}
