import type { Result } from "true-myth";
import { err, ok } from "true-myth/result";
import { Task, type Timer } from "true-myth/task";
import { buildError } from "../errors/integration-error.js";
import type { IntegrationError } from "../errors/kinds.js";
import { unexpected } from "../errors/unexpected.js";
import { Alarm, inMs } from "../time/alarm.js";
import { carryOutcome } from "./carry-outcome.js";
import { isWatching, lookAt, unwatched, watched } from "./ignored.js";
import { expectResult, flattened } from "./success.js";
import type { IntegrationTask, IntegrationValue } from "./types.js";

type Settled = Result<unknown, unknown>;
type Callback = (value: unknown) => unknown;

// SAFETY: true-myth types its class as a constructor of a union, which `extends` cannot take.
const BaseTask = Task as unknown as new (executor: (resolve: Callback, reject: Callback) => void) => {
  then<A, B>(
    resolved?: ((result: Settled) => A | PromiseLike<A>) | null,
    rejected?: ((thrown: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B>;
  match(matcher: unknown): Promise<unknown>;
  get reason(): unknown;
};

/** The run-time side of `IntegrationTask`; `SafeMethods` has its types. */
export class SafeTask extends BaseTask {
  constructor(work: PromiseLike<unknown>) {
    super((resolve, reject) => {
      const settle = (result: unknown): void => {
        try {
          expectResult(result).match({ Ok: resolve, Err: reject });
        } catch (thrown) {
          reject(unexpected(thrown));
        }
      };
      work.then(settle, (thrown: unknown) => reject(unexpected(thrown)));
    });
  }

  // oxlint-disable-next-line unicorn/no-thenable -- a task is one
  override then<A = Settled, B = never>(
    resolved?: ((result: Settled) => A | PromiseLike<A>) | null,
    rejected?: ((thrown: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return isWatching() ? super.then<Settled, never>(watched).then(resolved, rejected) : super.then(resolved, rejected);
  }

  toPromise(): Promise<Settled> {
    return this.then();
  }

  override match(matcher: unknown): Promise<unknown> {
    if (isWatching()) void super.then((result) => lookAt(result.isOk ? result.value : result.error));
    return super.match(matcher);
  }

  override get reason(): unknown {
    lookAt(super.reason);
    return super.reason;
  }

  andThen(fn: Callback): SafeTask {
    return new SafeTask(super.then((result) => (result.isOk ? fn(result.value) : result)));
  }

  orElse(fn: Callback): SafeTask {
    const handle = (error: unknown): unknown => {
      lookAt(error);
      return fn(error);
    };
    return new SafeTask(super.then((result) => (result.isErr ? handle(result.error) : result)));
  }

  map(fn: Callback): SafeTask {
    return this.andThen(async (value) => ok(await fn(value)));
  }

  mapRejected(fn: Callback): SafeTask {
    return this.orElse(async (error) => err(await fn(error)));
  }

  inspect(fn: Callback): SafeTask {
    return this.andThen(async (value) => {
      await fn(value);
      return ok(value);
    });
  }

  inspectRejected(fn: Callback): SafeTask {
    return this.orElse(async (error) => {
      await fn(error);
      return err(error);
    });
  }

  and(other: unknown): SafeTask {
    // `other` has already started, so a failure must wait to hear whether its write landed.
    const both = async (): Promise<Settled> => {
      const [first, second] = await Promise.all([this, new SafeTask(Promise.resolve(other))]);
      return unwatched(first).isOk ? second : carryOutcome(first, [second]);
    };
    return new SafeTask(both());
  }

  or(other: unknown): SafeTask {
    return this.orElse(async (error) => carryOutcome(expectResult(await other), [err(error)]));
  }

  flatten(): SafeTask {
    return this.andThen(async (inner) => flattened(await inner));
  }

  timeout(limit: number | Timer): SafeTask {
    const race = new Promise<Settled>((settle) => {
      const expire = (): void => settle(err(buildError("Timeout", { message: "The task did not settle in time." })));
      const alarm = typeof limit === "number" ? Alarm.giveUpAt(inMs(limit), expire) : void limit.then(expire, expire);
      void this.then((result) => {
        alarm?.clear();
        settle(result);
      });
    });
    return new SafeTask(race);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<unknown, unknown> {
    const result = unwatched(await this);
    return result.isOk ? result.value : yield result.error;
  }
}

/** Starts `work` at once. Whatever it throws becomes `UnexpectedException`, so `E` must allow that. */
export function toTask<T, E extends IntegrationError>(
  work: () => PromiseLike<IntegrationValue<T, E>>,
): IntegrationTask<T, E> {
  let started: PromiseLike<unknown>;
  try {
    started = work();
  } catch (thrown) {
    started = Promise.reject(thrown);
  }
  // SAFETY: SafeTask is a Task, and implements SafeMethods without their generics.
  return new SafeTask(started) as unknown as IntegrationTask<T, E>;
}
