import { setTimeout as sleep } from "node:timers/promises";
import { seededRandom, serve } from "@org/fault-server";
import { expect, test } from "vitest";
import {
  classifyStatus,
  createTenants,
  peek,
  readResponse,
  sendRequest,
  type Attempt,
  type Connection,
  type Runner,
} from "../adapter.js";
import { memoryLimits, staleness, type CallOptions } from "../index.js";
import { flakyStore } from "../test-support/flaky-store.js";
import { Model, type ModelCall, type ModelValue } from "../test-support/model.js";

const STEPS = 300;
const TENANTS = ["red", "green", "blue"];
const EFFECTS = ["read", "read", "read", "read", "repeatable", "write"] as const;

type Linked = Connection & { credential: string };

function surface(model: Model, url: string, runner: Runner<Linked>) {
  async function request(call: ModelCall, token: string, attempt: Attempt): Promise<ModelValue> {
    const over = model.attemptStarts(call, token);
    attempt.signal.addEventListener("abort", over);
    const cached = attempt.cached as ModelValue | undefined;
    const headers = { authorization: token, ...(cached && { "if-none-match": String(cached.version) }) };
    const target = `${url}/${call.item}?id=${call.id}&attempt=${call.attempts}`;
    const response = await readResponse(attempt, await sendRequest(attempt, target, { headers }));
    over();
    if (response.status === 304 && cached) return cached;
    if (response.ok) return JSON.parse(attempt.reply!.body);
    if ([401, 403, 404].includes(response.status) && !attempt.signal.aborted)
      model.refused(call, token, response.status, Number(response.headers.get("at")));
    throw attempt.fail(attempt.classify(attempt.reply!));
  }
  return (call: ModelCall, options: CallOptions) =>
    runner.call(call.effect, {}, options, (_, { credential }) => {
      call.token = credential;
      return {
        effect: call.effect,
        scopes: [call.item],
        inOrder: call.item === "y" && call.effect === "write",
        cache: call.effect === "read" ? { key: call.item } : undefined,
        target: call.effect === "repeatable" ? { writes: [call.item] } : undefined,
        attempt: (attempt) => request(call, credential, attempt),
      };
    });
}

/** Makes random calls through a pool while tokens rotate and stores fail, and gives each rule that was broken. */
async function simulate(seed: number, concurrency: number, cache: "off" | "local" | "shared") {
  const model = new Model(seed, concurrency);
  using server = await serve(model.vendor);
  const store = flakyStore();
  const limits = memoryLimits();
  const [rotations, loading] = [new Map<string, number>(), new Set<string>()];
  const load = async (tenant: string) => {
    if (loading.has(tenant)) model.broken.push(`${tenant} was loaded twice at once`);
    loading.add(tenant);
    await sleep(seededRandom(seed, "load", model.calls.length) * 15);
    loading.delete(tenant);
    return `secret-${tenant}-${rotations.get(tenant) ?? 0}`;
  };
  const pool = createTenants(
    {
      name: "model",
      title: "Model",
      connect: (credential: string) => ({ credential, secrets: [credential] }),
      classify: classifyStatus,
    },
    {
      load,
      ttlMs: 150,
      maxTenants: 2,
      loadTimeoutMs: 60_000,
      policy: {
        concurrency,
        timeoutMs: 800,
        attemptTimeoutMs: 100,
        retry: { attempts: 2, baseDelayMs: 5 },
        limits: { ...limits, waitMs: (keys) => (store.isBroken ? JSON.parse("{") : limits.waitMs(keys)) },
        cache: cache === "off" ? undefined : { store: cache === "shared" ? store.worker() : undefined },
        onEvent: model.onEvent,
      },
    },
    (runner) => surface(model, server.url, runner),
  );

  const counts = { ok: 0, stale: 0, waited: 0 };
  const checks: Promise<() => void>[] = [];
  async function makeCall(call: ModelCall, options: CallOptions) {
    const versionBefore = model.versionOf(call);
    const task = pool.for(call.tenant)(call, options);
    if (call.waitingSince) counts.waited++;
    const result = await task;
    const isStale = result.isOk && staleness(result.value) !== undefined;
    if (result.isOk) model.checkValue(call, result.value, isStale, versionBefore);
    counts.ok += Number(result.isOk);
    counts.stale += Number(isStale);
    // A request that was given up may reach the vendor later, so this is judged at the end.
    return () => {
      const applied = model.applied.get(call.id) ?? 0;
      const says = result.isOk ? "Ok" : result.error.outcome;
      const isTrue = { Ok: applied > 0, "not-applied": applied === 0, unknown: true }[says];
      if (call.effect !== "read" && !isTrue)
        model.broken.push(`call ${call.id} says ${says}, and was applied ${applied} times`);
      if (call.effect === "write" && applied > 1) model.broken.push(`call ${call.id} was applied twice`);
      if (peek(result, "error", "kind") === "UnexpectedException") model.broken.push(`call ${call.id} met a bug`);
    };
  }

  for (let step = 0; step < STEPS; step++) {
    const pick = <T>(what: string, choices: readonly T[]) =>
      choices[Math.floor(seededRandom(seed, what, step) * choices.length)]!;
    const happens = (what: string, share: number) => seededRandom(seed, what, step) < share;
    const tenant = pick("tenant", TENANTS);
    if (happens("rotate", 0.01)) rotations.set(tenant, step);
    if (happens("edit", 0.5)) model.edit(tenant, pick("item", ["x", "y"]));
    if (happens("forget", 0.03)) pool.forget(tenant);
    if (happens("evict", 0.05)) store.data.delete(pick("key", [...store.data.keys()]));
    if (happens("pause", 0.02)) store.pause = sleep(40);
    store.isBroken = step > STEPS * 0.7 && happens("break", 0.1);
    const limit = pick("limit", ["none", "none", "none", "none", "timeout", "abort", "patient"]);
    const stop = new AbortController();
    if (limit === "abort") setTimeout(() => stop.abort(), 15);
    const timeoutMs = { timeout: 25, patient: 600 }[limit];
    checks.push(
      makeCall(model.newCall(tenant, pick("item", ["x", "y"]), pick("effect", EFFECTS)), {
        signal: stop.signal,
        timeoutMs,
      }),
    );
    if (happens("wait", 0.4)) await sleep(15);
  }
  const judgements = await Promise.all(checks);
  await sleep(50);
  for (const judge of judgements) judge();
  if ([...store.data.keys()].some((key) => key.includes("secret"))) model.broken.push("a token is in a key");
  if (model.calls.some(({ waitingSince }) => waitingSince)) model.broken.push("a call is still in line");
  return { broken: model.broken, ...counts };
}

const RUNS = (["off", "local", "shared"] as const).flatMap((cache) =>
  [1, 1, 3].map((concurrency, index) => ({ cache, concurrency, seed: Number(process.env.MODEL_SEED ?? 0) + index })),
);

// vitest fails the run on any unhandled rejection, and the test's own time limit catches a call that hangs.
test.each(RUNS)(
  "seed $seed, $concurrency at a time, cache $cache: the promises and the line's order hold",
  async (run) => {
    const { broken, ok, stale, waited } = await simulate(run.seed, run.concurrency, run.cache);
    expect(broken).toEqual([]);
    expect(ok).toBeGreaterThan(STEPS / 10);
    expect(waited).toBeGreaterThan(0);
    expect(stale > 0).toBe(run.cache !== "off");
  },
);
