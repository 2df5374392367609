import { seededRandom, serve, type Answer } from "@org/fault-server";
import { orThrow, success, traverse, type CallOptions } from "@org/integration-core";
import { describe, expect, test } from "vitest";
import { FAST, idOf, OVER_HTTP_FETCH, times, VENDORS, type Subject } from "./test-support/vendors.js";

const SEED = 4;
const EFFECTS = ["read", "repeatable", "write"] as const;

/** Sends mixed calls to a server that fails 30% of requests, and lists each broken promise. */
async function chaos(vendor: Subject, count: number, writeOptions: CallOptions) {
  const [applied, seen, faults] = [new Map<string, number>(), new Map<string, number>(), new Set<number>()];
  const bump = (counts: Map<string, number>, id: string) => counts.set(id, (counts.get(id) ?? 0) + 1).get(id)!;
  using server = await serve((request) => {
    const id = idOf(request);
    const ok = vendor.ok(request);
    const choices: [applies: boolean, Answer][] = [
      [false, { status: 503 }],
      [true, { status: 500 }],
      [false, { fault: "reset" }],
      [true, { fault: "reset" }],
      [true, { ...ok, fault: "cut" }],
      [true, { ...ok, fault: "stall" }],
      [false, vendor.throttle(0.005)],
    ];
    const choice = Math.floor((seededRandom(SEED, id, bump(seen, id)) / 0.3) * choices.length);
    const [applies, answer] = choices[choice] ?? [true, ok];
    if (choices[choice]) faults.add(choice);
    if (applies) bump(applied, id);
    return answer;
  });
  const client = vendor.create(server.url, "dummy-secret", { ...FAST, timeoutMs: 2_500, attemptTimeoutMs: 700 });

  const ids = times(count, (index) => [EFFECTS[index % 3]!, `id-${EFFECTS[index % 3]}-${index}`] as const);
  const results = orThrow(
    await traverse(
      ids,
      async ([effect, id]) => success(await client[effect](id, effect === "write" ? writeOptions : {})),
      { concurrency: 48 },
    ),
  );
  const broken = results.flatMap((result, index) => {
    const [effect, id] = ids[index]!;
    const landed = effect === "read" ? undefined : (applied.get(id) ?? 0);
    if (effect === "write" && landed! > 1) return [`${id} was applied twice`];
    if (result.isOk) return landed === 0 ? [`${id} was Ok but not applied`] : [];
    if (!result.error.transient) return [`${id}: ${result.error.message}`];
    return result.error.outcome === "not-applied" && landed ? [`${id} was "not-applied" but applied`] : [];
  });
  return { broken, faults: faults.size, settled: results.length, succeeded: results.filter(({ isOk }) => isOk).length };
}

// vitest fails the run on any unhandled rejection.
describe.each([...VENDORS, ...OVER_HTTP_FETCH])("$name", (vendor) => {
  test("2,100 calls under faults keep every promise", async () => {
    const outcome = await chaos(vendor, 2_100, {});
    expect(outcome).toMatchObject({ broken: [], faults: 7, settled: 2_100 });
    expect(outcome.succeeded).toBeGreaterThan(1_600);
  });

  test("the same check fails when writes are retried blindly", async () => {
    expect((await chaos(vendor, 90, { idempotent: true })).broken).toContainEqual(
      expect.stringContaining("applied twice"),
    );
  });
});
