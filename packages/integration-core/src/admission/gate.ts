import { Alarm } from "../time/alarm.js";
import type { Place } from "./place.js";
import { Queue } from "./queue.js";

// How long requests that get no answer may keep the next ones back.
const PATIENCE_MS = 2_000;

/**
 * The waiters of one rate-limit scope. When it opens the oldest goes alone, and then as many may be in flight as have
 * been answered. So a vendor that starts to refuse again refuses no more calls than it had just served.
 */
export class Gate {
  readonly key: string;
  readonly #waiters = new Queue<Place>();
  /** The numbers of the calls that have passed and still count. */
  readonly #passed = new Set<number>();
  readonly #onChange: () => void;
  #opensAt: number;
  #answers = 0;
  #hasOpened = false;
  #lastPassedAt = 0;
  #aloneMs: number | undefined;
  /** The waiter that was sent on to wait for a slot. */
  #called: Place | undefined;
  #alarm: Alarm | undefined;

  /** `onChange` runs when time alone may have let a waiter through. */
  constructor(key: string, waitMs: number, onChange: () => void) {
    this.key = key;
    this.#opensAt = performance.now() + waitMs;
    this.#onChange = onChange;
  }

  get waitMs(): number {
    return Math.max(0, Math.ceil(this.#opensAt - performance.now()));
  }

  /** Nobody waits at it or for it, so it can be dropped. */
  get isSpent(): boolean {
    return this.#waiters.size === 0 && !this.#called && this.#passed.size === 0;
  }

  get #isFull(): boolean {
    const width = this.#aloneMs === undefined ? Math.max(1, this.#answers) : 1;
    return this.#passed.size >= width;
  }

  /** Closes it for at least `ms`. Returns the waiters whose deadline is now too near. */
  close(ms: number): Place[] {
    this.#opensAt = Math.max(this.#opensAt, performance.now() + ms);
    this.#answers = 0;
    this.#hasOpened = false;
    // Calls that go in order keep their turn, since one of them may be about to come back.
    if (this.#aloneMs === undefined) this.#passed.clear();
    this.#clearAlarm();
    const { waitMs } = this;
    return this.#waiters.items.filter((place) => place.remainingMs() <= waitMs);
  }

  holdsBack(place: Place): boolean {
    return this.#isFull || this.waitMs > 0 || (this.#waiters.first?.number ?? Infinity) < place.number;
  }

  add(place: Place): void {
    this.#aloneMs ??= place.aloneMs;
    this.#waiters.add(place);
  }

  remove(place: Place): boolean {
    if (this.#called === place) this.#called = undefined;
    return this.#waiters.remove(place);
  }

  /** Counts a call as in flight. True if it is the first since the gate opened. */
  pass(place: Place): boolean {
    this.#aloneMs ??= place.aloneMs;
    this.#passed.add(place.number);
    this.#lastPassedAt = performance.now();
    const isFirst = !this.#hasOpened && this.waitMs === 0;
    this.#hasOpened ||= isFirst;
    return isFirst;
  }

  /** The call with this number no longer counts. */
  settle(number: number, wasAnswered: boolean): void {
    if (this.#passed.delete(number) && wasAnswered) this.#answers++;
  }

  /** Takes out the oldest waiter, if it may go now. Otherwise it sets a timer for when one may. */
  callNext(): Place | undefined {
    const next = this.#waiters.first;
    if (!next) {
      this.#clearAlarm();
      return undefined;
    }
    if (this.#called) return undefined;
    // Read once, since it may open between two readings.
    const isClosed = this.waitMs > 0;
    if (isClosed || this.#isFull) {
      this.#alarm ??= this.#setAlarm(isClosed);
      return undefined;
    }
    this.#clearAlarm();
    this.#waiters.remove(next);
    this.#called = next;
    return next;
  }

  #setAlarm(isClosed: boolean): Alarm {
    const patienceEndsAt = (): number => Math.max(this.#opensAt, this.#lastPassedAt) + (this.#aloneMs ?? PATIENCE_MS);
    return Alarm.wakeAt(isClosed ? () => this.#opensAt : patienceEndsAt, () => {
      this.#alarm = undefined;
      if (!isClosed) {
        this.#answers += this.#passed.size;
        this.#passed.clear();
      }
      this.#onChange();
    });
  }

  #clearAlarm(): void {
    this.#alarm?.clear();
    this.#alarm = undefined;
  }
}
