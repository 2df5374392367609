const TICK_MS = 50;
const PATIENCE_TICKS = 4;
// The most that one request waits behind others in a store that is answering.
const LONGEST_WAIT_TICKS = 40;
const PROBE_EVERY_MS = 1_000;

export const STORE_DOWN: unique symbol = Symbol("store down");

interface Pending {
  readonly askedAt: number;
  giveUp(): void;
}

/**
 * Whether a remote store answers. It is down when its oldest request has stood still for about 200 ms.
 * Time is counted in ticks of a timer, so however long this process is busy, that costs the store one tick.
 */
export class StoreHealth {
  isDown = false;
  readonly #pending = new Set<Pending>();
  #timer: NodeJS.Timeout | undefined;
  #ticks = 0;
  #oldest: { readonly request: Pending; readonly since: number } | undefined;
  #probeAt = 0;

  /** While the store is down: true once a second. */
  takeProbe(): boolean {
    if (performance.now() < this.#probeAt) return false;
    this.#probeAt = performance.now() + PROBE_EVERY_MS;
    return true;
  }

  /** The request's answer, or `STORE_DOWN` if it fails or takes too long. */
  watch<T>(request: () => T | Promise<T>): Promise<T | typeof STORE_DOWN> {
    return new Promise((resolve) => {
      const pending = { askedAt: this.#ticks, giveUp: () => resolve(STORE_DOWN) };
      this.#pending.add(pending);
      // Whoever waits for the answer does so under a deadline, which keeps the process alive.
      this.#timer ??= setInterval(() => this.#tick(), TICK_MS).unref();
      const ask = async (): Promise<void> => {
        try {
          resolve(await request());
          if (this.#pending.delete(pending)) this.isDown = false;
        } catch {
          if (this.#pending.has(pending)) this.#goDown();
        }
      };
      void ask();
    });
  }

  #tick(): void {
    this.#ticks++;
    for (const request of this.#pending) {
      if (this.#ticks - request.askedAt < LONGEST_WAIT_TICKS) break;
      this.#pending.delete(request);
      request.giveUp();
    }
    const [request] = this.#pending;
    if (!request) {
      clearInterval(this.#timer);
      this.#timer = this.#oldest = undefined;
      return;
    }
    if (this.#oldest?.request !== request) this.#oldest = { request, since: this.#ticks - 1 };
    if (this.#ticks - this.#oldest.since < PATIENCE_TICKS) return;
    // Timers run before sockets are read, so an answer that is waiting gets its turn.
    setImmediate(() => this.#pending.has(request) && this.#goDown());
  }

  #goDown(): void {
    this.isDown = true;
    this.#probeAt = performance.now() + PROBE_EVERY_MS;
    for (const request of this.#pending) request.giveUp();
    this.#pending.clear();
  }
}
