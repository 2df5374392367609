import timers from "node:timers";

// A longer delay overflows setTimeout, which then fires at once.
const MAX_DELAY_MS = 2 ** 31 - 1;
const [SHORTEST_GRACE_MS, LONGEST_GRACE_MS] = [4, 100];
// The grace is for real sockets, so a test's fake timers must not hold it up.
const { setTimeout: realTimeout, clearTimeout: clearRealTimeout, setImmediate: realImmediate } = timers;

/**
 * A timer whose due time, on the `performance.now()` clock, may move. Moving it later costs nothing until it fires.
 * It stays ref'd: under msw no socket keeps the process alive.
 */
export class Alarm {
  /** True if this process stood still for so long that a time-out says nothing about the other side. */
  wasLate = false;
  readonly #dueAt: () => number;
  readonly #ring: () => void;
  readonly #hasGrace: boolean;
  #target = 0;
  #timer: NodeJS.Timeout | undefined;
  #grace: NodeJS.Timeout | undefined;

  private constructor(dueAt: () => number, ring: () => void, hasGrace: boolean) {
    this.#dueAt = dueAt;
    this.#ring = ring;
    this.#hasGrace = hasGrace;
    this.rearm();
  }

  /** For the end of a pause. */
  static wakeAt(dueAt: () => number, ring: () => void): Alarm {
    return new Alarm(dueAt, ring, false);
  }

  /**
   * For giving up on a reply. After a busy spell Node runs timers before it reads sockets, so this one first lets
   * what has arrived be read, for about as long as it was late.
   */
  static giveUpAt(dueAt: () => number, ring: () => void): Alarm {
    return new Alarm(dueAt, ring, true);
  }

  /** Call it when the due time has moved earlier. */
  rearm(): void {
    this.clear();
    this.#target = this.#dueAt();
    const delay = Math.max(0, Math.ceil(this.#target - performance.now()));
    const fire = (): void => {
      if (delay > MAX_DELAY_MS || this.#dueAt() > this.#target) this.rearm();
      else if (this.#hasGrace) this.#ringAfterGrace();
      else this.#ring();
    };
    this.#timer = setTimeout(fire, Math.min(delay, MAX_DELAY_MS));
  }

  clear(): void {
    clearTimeout(this.#timer);
    clearRealTimeout(this.#grace);
    this.#grace = undefined;
  }

  #ringAfterGrace(): void {
    const lateMs = performance.now() - this.#target;
    this.wasLate = lateMs > LONGEST_GRACE_MS;
    const ring = (): void => {
      if (this.#grace !== grace) return;
      if (this.#dueAt() > this.#target) this.rearm();
      else this.#ring();
    };
    const graceMs = Math.min(LONGEST_GRACE_MS, Math.max(SHORTEST_GRACE_MS, lateMs));
    const grace = realTimeout(() => realImmediate(ring), graceMs);
    this.#grace = grace;
  }
}

/** A due time that does not move. */
export function inMs(ms: number): () => number {
  const at = performance.now() + ms;
  return () => at;
}
