import { all as allTasks } from "true-myth/task";
import { expectTypeOf, test } from "vitest";
import {
  all,
  allAsync,
  attempt,
  fx,
  matchError,
  partition,
  recover,
  required,
  success,
  traverse,
  zip,
  type CallError,
  type IntegrationTask,
  type IntegrationValue,
  type MissingData,
  type NotFound,
  type RateLimited,
  type Task,
  type Timeout,
  type UnexpectedException,
} from "../index.js";

declare const call: IntegrationTask<number, CallError>;
declare const two: IntegrationTask<string, NotFound | RateLimited>;
declare const maybe: string | undefined;
const name = required(maybe, "m");

test("each step has its exact error", () => {
  expectTypeOf(name).toEqualTypeOf<IntegrationValue<string, MissingData>>();
  expectTypeOf<Extract<CallError, MissingData>>().toBeNever();
  expectTypeOf(attempt(() => success(1))).toEqualTypeOf<IntegrationValue<number>>();
});

test("combinators give the union of their steps", async () => {
  const flow = fx(async function* (bind) {
    return [yield* bind(name), yield* two] as const;
  });
  expectTypeOf(await flow).toEqualTypeOf<
    IntegrationValue<readonly [string, string], MissingData | NotFound | RateLimited | UnexpectedException>
  >();
  const plain = fx(function* (bind) {
    return (yield* bind(name)).length;
  });
  expectTypeOf(plain).toEqualTypeOf<IntegrationValue<number, MissingData | UnexpectedException>>();
  const none = fx(function* (bind) {
    return yield* bind(success(true));
  });
  expectTypeOf(none).toEqualTypeOf<IntegrationValue<boolean, UnexpectedException>>();
  expectTypeOf(zip(name, success(1), (text, n) => text.length + n)).toEqualTypeOf<
    IntegrationValue<number, MissingData | UnexpectedException>
  >();
  expectTypeOf(all([name, success(1)])).toEqualTypeOf<IntegrationValue<[string, number], MissingData>>();
  expectTypeOf(await allAsync([name, two])).toEqualTypeOf<
    IntegrationValue<[string, string], MissingData | NotFound | RateLimited>
  >();
  expectTypeOf(partition([name]).failures).toEqualTypeOf<MissingData[]>();
  expectTypeOf(await two.andThen(() => name)).toEqualTypeOf<
    IntegrationValue<string, NotFound | RateLimited | MissingData | UnexpectedException>
  >();
  expectTypeOf(await two.map(async (text) => text.length).timeout(1)).toEqualTypeOf<
    IntegrationValue<number, NotFound | RateLimited | UnexpectedException | Timeout>
  >();
  expectTypeOf(await traverse([1], () => call)).toEqualTypeOf<IntegrationValue<number[], CallError>>();
});

test("recover removes the kinds that it handles", async () => {
  expectTypeOf(await recover(two, { NotFound: () => null })).toEqualTypeOf<
    IntegrationValue<string | null, RateLimited | UnexpectedException>
  >();
  expectTypeOf(await recover(two, { NotFound: () => name, RateLimited: (error) => error.retryAfterMs })).toEqualTypeOf<
    IntegrationValue<string | number, MissingData | UnexpectedException>
  >();
  expectTypeOf(recover(name, { MissingData: () => 0 })).toEqualTypeOf<
    IntegrationValue<string | number, UnexpectedException>
  >();
  // @ts-expect-error a misspelt kind
  void recover(two, { NotFound: () => 0, Notfound: () => 0 });
});

test("matchError asks only for the kinds that are left", () => {
  const error = {} as NotFound | RateLimited;
  expectTypeOf(matchError(error, { NotFound: () => "gone", RateLimited: (each) => each.retryAfterMs })).toEqualTypeOf<
    string | number
  >();
  expectTypeOf(matchError(error, { NotFound: () => 1, _: (each) => each.userMessage })).toEqualTypeOf<
    string | number
  >();
  // @ts-expect-error RateLimited is not handled
  matchError(error, { NotFound: () => 1 });
});

test("a task is a Task, but not a stream", async () => {
  expectTypeOf(call).toExtend<Task<number, CallError>>();
  expectTypeOf(two).toExtend<IntegrationTask<string>>();
  expectTypeOf(await allTasks([call, two])).toEqualTypeOf<IntegrationValue<[number, string], CallError>>();
  // @ts-expect-error only fx may iterate a task
  for await (const _ of call);
});
