// A longer delay overflows setTimeout, which then fires at once.
const MAX_DELAY_MS = 2 ** 31 - 1;

/**
 * A timer whose due time, on the `performance.now()` clock, may move. Moving it later costs nothing until it fires.
 * It stays ref'd: under msw no socket keeps the process alive.
 */
export class Alarm {
  readonly #dueAt: () => number;
  readonly #ring: () => void;
  #timer: NodeJS.Timeout | undefined;

  constructor(dueAt: () => number, ring: () => void) {
    this.#dueAt = dueAt;
    this.#ring = ring;
    this.rearm();
  }

  static after(ms: number, ring: () => void): Alarm {
    const at = performance.now() + ms;
    return new Alarm(() => at, ring);
  }

  /** Call it when the due time has moved earlier. */
  rearm(): void {
    clearTimeout(this.#timer);
    const target = this.#dueAt();
    const delay = Math.max(0, Math.ceil(target - performance.now()));
    const fire = (): void => (delay > MAX_DELAY_MS || this.#dueAt() > target ? this.rearm() : this.#ring());
    this.#timer = setTimeout(fire, Math.min(delay, MAX_DELAY_MS));
  }

  clear(): void {
    clearTimeout(this.#timer);
  }
}
