import { setTimeout as sleep } from "node:timers/promises";
import { json, seededRandom, type Answer, type Received } from "@org/fault-server";
import type { IntegrationEvent } from "../index.js";

export interface ModelCall {
  readonly id: number;
  readonly tenant: string;
  readonly item: string;
  readonly effect: "read" | "repeatable" | "write";
  /** The one that it was last planned with. */
  token?: string;
  attempts: number;
  madeAt: number;
  waitingSince?: number | undefined;
}

export interface ModelValue {
  readonly token: string;
  readonly item: string;
  readonly version: number;
}

const REFUSALS = [401, 403, 404].map((status) => json({}, status));
const THROTTLES = [json({}, 429, { "retry-after": "0.03" }), json({}, 429)];
const tenantOf = (token: string) => token.split("-")[1];

/** A vendor that fails a third of its requests in every way, and a judge of what a pool does against it. */
export class Model {
  readonly broken: string[] = [];
  readonly calls: ModelCall[] = [];
  readonly applied = new Map<number, number>();
  readonly #seed: number;
  readonly #concurrency: number;
  readonly #versions = new Map<string, number>();
  readonly #lastServed = new Map<string, number>();
  readonly #lastRefused = new Map<string, number>();
  readonly #inFlight = new Map<string, number>();
  readonly #lastEnded = new Map<string, number>();
  readonly #byCallId = new Map<number, ModelCall>();
  #clock = 0;

  constructor(seed: number, concurrency: number) {
    this.#seed = seed;
    this.#concurrency = concurrency;
  }

  readonly vendor = async ({ url, headers }: Received): Promise<Answer> => {
    const [token, item] = [headers.authorization!, url.pathname.slice(1)];
    const call = this.calls[Number(url.searchParams.get("id"))]!;
    const chance = (what: string) => seededRandom(this.#seed, what, url.search);
    const at = String(++this.#clock);
    const refusal = [...REFUSALS, ...THROTTLES][Math.floor(chance("refusal") * 40)];
    let answer: Answer | undefined = refusal && { ...refusal, headers: { ...refusal.headers, at } };
    if (!answer) {
      if (call.effect !== "read") this.applied.set(call.id, (this.applied.get(call.id) ?? 0) + 1);
      if (call.effect !== "read") this.#versions.set(`${tenantOf(token)}/${item}`, this.#clock);
      const version = this.versionOf(call);
      const ok = headers["if-none-match"] === String(version) ? { status: 304 } : json({ token, item, version });
      const faults: Answer[] = [
        json({}, 500),
        json({}, 500),
        json({}, 503),
        { fault: "reset" },
        { ...json({ token }), fault: "cut" },
        { fault: "hang" },
      ];
      answer = faults[Math.floor(chance("fault") * 24)] ?? ok;
      if (answer === ok && call.effect === "read") this.#lastServed.set(`${token}/${item}`, this.#clock);
    }
    return sleep(chance("latency") ** 4 * 40, answer);
  };

  /** Somebody else changes an item. */
  edit(tenant: string, item: string) {
    this.#versions.set(`${tenant}/${item}`, ++this.#clock);
  }

  versionOf({ tenant, item }: ModelCall) {
    return this.#versions.get(`${tenant}/${item}`) ?? 0;
  }

  newCall(tenant: string, item: string, effect: ModelCall["effect"]) {
    const call: ModelCall = { id: this.calls.length, tenant, item, effect, attempts: 0, madeAt: ++this.#clock };
    this.calls.push(call);
    return call;
  }

  readonly onEvent = (event: IntegrationEvent) => {
    if (JSON.stringify(event).includes("secret-")) this.broken.push(`a token is in ${event.type}`);
    if (event.type === "call-start") this.#byCallId.set(event.callId, this.calls.at(-1)!);
    if (event.type === "line")
      this.#byCallId.get(event.callId)!.waitingSince = event.state === "waiting" ? ++this.#clock : undefined;
  };

  /** An attempt starts. Returns the function to call when it is over. */
  attemptStarts(call: ModelCall, token: string) {
    const open = (this.#inFlight.get(token) ?? 0) + 1;
    this.#inFlight.set(token, open);
    if (open > this.#concurrency) this.broken.push(`call ${call.id} made ${open} in flight`);
    if (this.#concurrency === 1) this.#checkOrder(call, token);
    const isNewerPut = (other: ModelCall) =>
      other.id > call.id && other.effect === "repeatable" && other.tenant === call.tenant && other.item === call.item;
    if (
      call.attempts++ > 0 &&
      call.effect === "repeatable" &&
      this.calls.some((other) => isNewerPut(other) && this.applied.has(other.id))
    )
      this.broken.push(`the retry of call ${call.id} follows a newer write`);
    let isOver = false;
    return () => {
      if (isOver) return;
      isOver = true;
      this.#inFlight.set(token, this.#inFlight.get(token)! - 1);
      this.#lastEnded.set(call.tenant, ++this.#clock);
    };
  }

  /** The client has read a refusal that the vendor gave at `at`. */
  refused(call: ModelCall, token: string, status: number, at: number) {
    const key = status === 401 ? token : `${token}/${call.item}`;
    if (status === 401 || call.effect === "read")
      this.#lastRefused.set(key, Math.max(at, this.#lastRefused.get(key) ?? 0));
  }

  checkValue(call: ModelCall, { token, item, version }: ModelValue, isStale: boolean, versionBefore: number) {
    if (tenantOf(token) !== call.tenant || item !== call.item) this.broken.push(`call ${call.id} got another's reply`);
    if (!isStale && version < versionBefore) this.broken.push(`call ${call.id} got old data`);
    const refusedAt = Math.max(this.#lastRefused.get(token) ?? 0, this.#lastRefused.get(`${token}/${item}`) ?? 0);
    if (isStale && (this.#lastServed.get(`${token}/${item}`) ?? 0) < refusedAt)
      this.broken.push(`call ${call.id} got a refused value`);
  }

  /** With one slot it is known when a call got it, and so who was waiting then. */
  #checkOrder(call: ModelCall, token: string) {
    const freeAt = Math.max(call.madeAt, this.#lastEnded.get(call.tenant) ?? 0);
    const passed = this.calls.find(
      (other) =>
        other.id < call.id &&
        other.token === token &&
        other.item === call.item &&
        (other.waitingSince ?? Infinity) < freeAt,
    );
    if (passed) this.broken.push(`call ${call.id} passed call ${passed.id}`);
  }
}
