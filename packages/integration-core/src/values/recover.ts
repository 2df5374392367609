import { isInstance } from "true-myth/result";
import type { IntegrationError, UnexpectedException } from "../errors/kinds.js";
import type { OnlyKeys, Returned } from "../errors/match-error.js";
import { failure, flattened, thrownAsFailure } from "./success.js";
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
  const handle = (error: IntegrationError): unknown => {
    const handler = handlers[error.kind];
    return handler ? handler(error) : failure(error);
  };
  if (!isInstance(source)) {
    // SAFETY: the signatures above allow only our errors.
    return new SafeTask(Promise.resolve(source)).orElse(async (error) =>
      flattened(await handle(error as IntegrationError)),
    );
  }
  try {
    return source.isErr ? flattened(handle(source.error)) : source;
  } catch (thrown) {
    return thrownAsFailure(thrown);
  }
}
