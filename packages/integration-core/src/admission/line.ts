import type { MemoryLimits } from "../stores/memory-limits.js";
import { Gate } from "./gate.js";
import { MovingClock } from "./moving-clock.js";
import type { Place } from "./place.js";
import { Queue } from "./queue.js";

/**
 * Hands out slots, first in, first out. A waiter stands either in the queue for a slot, or aside at one gate, where it
 * holds up nobody of another scope. A gate sends its waiters back to the queue one by one.
 */
export class Line {
  readonly moving: MovingClock = new MovingClock();
  /** About how long the latest requests took. */
  typicalMs = 0;
  readonly #closed: MemoryLimits | undefined;
  readonly #queue = new Queue<Place>();
  readonly #holders = new Set<Place>();
  /** Only scopes that have waiters have a `Gate`. `#closed` remembers the rest. */
  readonly #gates = new Map<string, Gate>();
  #waiting = 0;

  constructor(closed?: MemoryLimits) {
    this.#closed = closed;
  }

  get waiting(): number {
    return this.#waiting;
  }

  get isIdle(): boolean {
    return this.#waiting === 0 && this.#holders.size === 0 && this.#gates.size === 0;
  }

  /** The longest that any of these gates stays closed. */
  closedMs(keys: readonly string[]): number {
    return this.#closed?.size ? this.#closed.waitMs(keys) : 0;
  }

  /** The gate that would keep `place` waiting, if any. */
  gateBefore(place: Place): string | undefined {
    if (this.#gates.size === 0 && !this.#closed?.size) return undefined;
    const closed = place.keys.map((key) => [key, this.closedMs([key])] as const).filter(([, ms]) => ms > 0);
    const [longest] = closed.toSorted(([, a], [, b]) => b - a);
    return longest?.[0] ?? place.keys.find((key) => this.#gates.get(key)?.holdsBack(place));
  }

  /** Takes a slot, if that passes nobody. */
  tryEnter(place: Place): boolean {
    const hasSlot = place.limit === Infinity || (this.#queue.size === 0 && this.#holders.size < place.limit);
    if (!hasSlot || this.gateBefore(place) !== undefined) return false;
    this.#admit(place);
    return true;
  }

  /** Waits for a slot. One of the place's callbacks ends the wait, perhaps at once, unless it leaves first. */
  enter(place: Place): void {
    this.#waiting++;
    // A retry gives up the turn that it kept, and by its number is the first to get it back.
    for (const gate of this.#gatesOf(place.keys)) gate.settle(place.number, false);
    if (!this.#stopAtGate(place)) this.#queue.add(place);
    this.#advance(place.keys);
  }

  /** Ends a wait, or gives a slot back. */
  leave(place: Place, wasAnswered = false): void {
    const wasWaiting = this.#queue.remove(place);
    if (wasWaiting) this.#waiting--;
    const heldSlot = this.#holders.delete(place);
    for (const gate of this.#gatesOf(place.keys)) {
      if (gate.remove(place)) this.#waiting--;
      if (heldSlot && place.aloneMs === undefined) gate.settle(place.number, wasAnswered);
    }
    this.#advance(place.keys);
  }

  /** The attempt has its answer, though its body may keep the slot. */
  answered(place: Place): void {
    if (place.aloneMs === undefined) this.endTurn(place, true);
  }

  /** A call that goes alone keeps its turn through its retries, until this. */
  endTurn(place: Place, wasAnswered = false): void {
    for (const gate of this.#gatesOf(place.keys)) gate.settle(place.number, wasAnswered);
    this.#advance(place.keys);
  }

  /** Closes a gate for at least `ms`. True if it was open. */
  close(key: string, ms: number): boolean {
    const wasOpen = this.closedMs([key]) === 0;
    this.#closed?.close(key, ms);
    const gate = this.#gates.get(key);
    if (!gate) return wasOpen;
    for (const place of gate.close(ms)) {
      gate.remove(place);
      this.#refuse(place, gate.waitMs);
    }
    this.#advance([key]);
    return wasOpen;
  }

  #gatesOf(keys: readonly string[]): Gate[] {
    return this.#gates.size === 0 ? [] : keys.flatMap((key) => this.#gates.get(key) ?? []);
  }

  #advance(changedKeys: readonly string[]): void {
    this.#callWaiters(changedKeys);
    for (let place; (place = this.#queue.first) && this.#holders.size < place.limit;) {
      this.#queue.remove(place);
      for (const gate of this.#gatesOf(place.keys)) gate.remove(place);
      if (!this.#stopAtGate(place)) {
        this.#waiting--;
        this.#admit(place);
      }
      this.#callWaiters(place.keys);
    }
  }

  #callWaiters(keys: readonly string[]): void {
    for (const gate of this.#gatesOf(keys)) {
      const next = gate.callNext();
      if (next) this.#queue.add(next);
      else if (gate.isSpent) this.#gates.delete(gate.key);
    }
  }

  #admit(place: Place): void {
    this.#holders.add(place);
    const [opened] = this.#gatesOf(place.keys).filter((gate) => gate.pass(place));
    place.onAdmit?.(opened?.key);
  }

  #refuse(place: Place, waitMs: number): void {
    this.#waiting--;
    place.onRefuse?.(waitMs);
  }

  /** False if no gate keeps it back. */
  #stopAtGate(place: Place): boolean {
    const key = this.gateBefore(place);
    if (key === undefined) return false;
    const waitMs = this.closedMs([key]);
    if (waitMs > 0 && waitMs >= place.remainingMs()) this.#refuse(place, waitMs);
    else (this.#gates.get(key) ?? this.#addGate(key, waitMs, place)).add(place);
    return true;
  }

  #addGate(key: string, waitMs: number, first: Place): Gate {
    const gate = new Gate(key, waitMs, () => this.#advance([key]));
    // Requests that are already out may yet be refused, and must then not be passed.
    if (first.aloneMs !== undefined)
      for (const holder of this.#holders) if (holder.keys.includes(key)) gate.pass(holder);
    this.#gates.set(key, gate);
    return gate;
  }
}
