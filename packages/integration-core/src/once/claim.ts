import type { OnceClaim, OnceStore } from "../contract/once-store.js";
import { Halt, type Failure } from "../errors/failure.js";
import type { Deadline } from "../time/deadline.js";

const STORE_PATIENCE_MS = 2_000;
const STORE_DOWN: Failure = {
  kind: "Unavailable",
  code: "OnceStoreDown",
  message: "the store of policy.once did not answer, so the write was not sent.",
};

/** One call's dealings with the store about one key. */
export class Claim {
  readonly #store: OnceStore;
  readonly #key: string;
  readonly #deadline: Deadline;
  readonly #rememberMs: number;
  readonly #holder = crypto.randomUUID();

  constructor(store: OnceStore, key: string, deadline: Deadline, rememberMs: number) {
    this.#store = store;
    this.#key = key;
    this.#deadline = deadline;
    this.#rememberMs = rememberMs;
  }

  async take(holdMs: number): Promise<OnceClaim> {
    const ask = async (): Promise<OnceClaim> => this.#store.claim(this.#key, this.#holder, holdMs, this.#rememberMs);
    const asked = ask().catch(() => undefined);
    let answer: OnceClaim | undefined;
    try {
      answer = await this.#deadline.waitAtMost(Math.min(STORE_PATIENCE_MS, this.#deadline.remainingMs / 2), asked);
    } finally {
      // A claim that comes too late would hold the key for nobody.
      if (!answer) void asked.then(() => this.#store.release(this.#key, this.#holder, undefined)).catch(() => {});
    }
    if (!answer) throw new Halt(STORE_DOWN);
    return answer;
  }

  /** `settleMs` says that the write may have landed. */
  release(settleMs: number | undefined): Promise<void> {
    return this.#tell(() => this.#store.release(this.#key, this.#holder, settleMs));
  }

  finish(id: string): Promise<void> {
    return this.#tell(() => this.#store.finish(this.#key, id, this.#rememberMs));
  }

  /** If the store does not hear, the claim runs out and the next call looks. So no result depends on this. */
  async #tell(news: () => void | Promise<void>): Promise<void> {
    const told = (async (): Promise<void> => news())().catch(() => {});
    await this.#deadline.waitAtMost(STORE_PATIENCE_MS, told).catch(() => {});
  }
}
