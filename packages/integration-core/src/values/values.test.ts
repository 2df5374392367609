import { setTimeout as sleep } from "node:timers/promises";
import * as task from "true-myth/task";
import { expect, test } from "vitest";
import {
  all,
  allAsync,
  attempt,
  attemptAsync,
  collect,
  failure,
  fx,
  integrationError,
  missingData,
  orThrow,
  partition,
  partitionAsync,
  recover,
  required,
  success,
  traverse,
  zip,
  zipAsync,
} from "../index.js";
import "../vitest.js";

const gone = integrationError("NotFound");
const later = <T>(value: T, ms = 0) => attemptAsync(() => sleep(ms, value));

test("required refuses only null and undefined", () => {
  for (const value of [0, "", false]) expect(required(value, "m")).toBeSuccess(value);
  for (const value of [null, undefined]) expect(required(value, "m")).toFailWith("MissingData", { userMessage: "m" });
});

test("only attempt lets a thrown IntegrationError through", async () => {
  const rethrow = () => orThrow(failure(gone));
  expect(attempt(rethrow)).toFailWith("NotFound");
  expect(await attemptAsync(async () => rethrow())).toFailWith("NotFound");
  expect(await later(1).map(rethrow)).toFailWith("UnexpectedException", { cause: gone, outcome: "unknown" });
  expect(
    attempt(
      () => new URL("x"),
      () => missingData("Not a link."),
    ),
  ).toFailWith("MissingData");
  expect(attempt(() => success(1))).toBeSuccess(1);
});

test("a task is true-myth's, and each link of its chain is safe", async () => {
  const chain = later(1)
    .map(async (n) => n + 1)
    .inspect(() => {})
    .andThen((n) => later(n * 2))
    .or(later(0))
    .timeout(1000);
  expect(chain).toBeInstanceOf(task.Task);
  expect(await task.all([chain, later(5)])).toBeSuccess([4, 5]);
  expect(await task.resolve(1).andThen(() => chain)).toBeSuccess(4);
  expect(
    await later(1)
      .map(() => later(2))
      .flatten(),
  ).toBeSuccess(2);
  expect(
    await later(1)
      .and(failure(gone))
      .mapRejected(async () => missingData("m")),
  ).toFailWith("MissingData");
  expect(
    await later(1, 200)
      .timeout(1)
      .orElse((error) => success(error.kind)),
  ).toBeSuccess("Timeout");
});

test("fx stops at the first failure, and runs finally and using", async () => {
  const log: string[] = [];
  const result = await fx(async function* (bind) {
    using _resource = { [Symbol.dispose]: () => void log.push("disposed") };
    try {
      log.push(yield* later("task"), yield* bind(Promise.resolve(success("promise"))), yield* bind(success("value")));
      yield* bind(failure(gone));
      log.push("never");
    } finally {
      log.push(yield* later("clean-up"));
      yield* bind(failure(missingData("a failed clean-up does not hide the first failure")));
    }
  });
  expect(result).toFailWith("NotFound");
  expect(log).toEqual(["task", "promise", "value", "clean-up", "disposed"]);
});

test("fx over a plain generator gives a value, and flattens a returned Result", () => {
  const result = fx(function* (bind) {
    return required(yield* bind(success(null)), "none");
  });
  expect(result).toFailWith("MissingData");
});

test("a yield without its star is a clear error", async () => {
  const forgetful = async function* () {
    yield later(1);
  };
  expect(await fx(forgetful as never)).toFailWith("UnexpectedException", {
    message: expect.stringContaining("yield*"),
  });
});

test("zip, all and partition keep input order", async () => {
  expect(zip(success(1), success("a"), (n, s) => s + n)).toBeSuccess("a1");
  expect(all([success(1), failure(gone), failure(missingData("m"))])).toFailWith("NotFound");
  expect(partition([success(1), failure(gone), success(2)])).toEqual({ successes: [1, 2], failures: [gone] });
  expect(await zipAsync(later(1, 10), success(2), async (a, b) => [a, b])).toBeSuccess([1, 2]);
  expect(await allAsync([later(failure(gone), 10), failure(missingData("m"))])).toFailWith("NotFound");
  expect(await partitionAsync([later(1, 10), later(failure(gone)), later(2)])).toBeSuccess({
    successes: [1, 2],
    failures: [gone],
  });
});

test("traverse is bounded and in order, and starts nothing after a failure", async () => {
  let [running, peak, started] = [0, 0, 0];
  const run = (failAt: number) =>
    traverse(Array.from({ length: 30 }).keys(), async (n) => {
      started++;
      peak = Math.max(peak, ++running);
      await sleep(n === failAt ? 0 : 20 + (n % 3));
      running--;
      return n === failAt ? failure(gone) : success(n);
    });
  expect(await run(-1)).toBeSuccess([...Array.from({ length: 30 }).keys()]);
  expect(peak).toBe(8);
  started = 0;
  expect(await run(0)).toFailWith("NotFound");
  expect([started, running]).toEqual([8, 0]);
  expect(await traverse([1], success, { concurrency: 0 })).toFailWith("UnexpectedException", {
    message: expect.stringContaining("concurrency"),
  });
});

test("recover handles only the kinds that it names", async () => {
  expect(recover(failure(gone), { NotFound: () => 1 })).toBeSuccess(1);
  expect(recover(all([failure(missingData("m")), failure(gone)]), { NotFound: () => 1 })).toFailWith("MissingData");
  expect(await recover(later(failure(gone)), { NotFound: () => later(2) })).toBeSuccess(2);
});

test("collect gathers items, skips pages without any, and stops at a failure", async () => {
  async function* pages(fails: boolean) {
    yield* [success([1, 2]), success(undefined), fails ? failure(gone) : success([3])];
  }
  expect(await collect(pages(false), (page) => page)).toBeSuccess([1, 2, 3]);
  expect(await collect(pages(true), (page) => page)).toFailWith("NotFound");
});
