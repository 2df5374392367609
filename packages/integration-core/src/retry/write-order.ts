import type { Call } from "../contract/call.js";

interface Target {
  /** The unfinished calls that care about it. */
  watchers: number;
  /** The highest number of a call whose write may have been applied. */
  landed: number;
  readonly inFlight: Set<number>;
}

/** One call's writes among the others to the same things. */
export interface OrderedWrite {
  /** Whether a newer write is on its way, or may have been applied. */
  isSuperseded(): boolean;
  sending(): void;
  settled(mayHaveLanded: boolean): void;
}

/** Which of a client's calls last wrote to each target. A target is remembered only while a call cares about it. */
export class WriteOrder {
  readonly #targets = new Map<string, Target>();

  /** `undefined` for a call that names no target. */
  follow(call: Call): OrderedWrite | undefined {
    const { target } = call.plan;
    if (!target) return undefined;
    const { number } = call.history;
    const written = this.#watch(call, target.writes);
    const watched = target.yieldsTo ? this.#watch(call, target.yieldsTo) : written;
    return {
      isSuperseded: () => watched.some(({ landed, inFlight }) => landed > number || hasHigher(inFlight, number)),
      sending() {
        for (const { inFlight } of written) inFlight.add(number);
      },
      settled(mayHaveLanded) {
        for (const each of written)
          if (each.inFlight.delete(number) && mayHaveLanded) each.landed = Math.max(each.landed, number);
      },
    };
  }

  #watch({ history, deadline }: Call, names: readonly string[]): Target[] {
    return names.map((name) => {
      const key = JSON.stringify([history.tenant, name]);
      const target = this.#targets.get(key) ?? { watchers: 0, landed: 0, inFlight: new Set() };
      this.#targets.set(key, target);
      target.watchers++;
      deadline.onDispose(() => {
        if (--target.watchers === 0) this.#targets.delete(key);
      });
      return target;
    });
  }
}

function hasHigher(numbers: ReadonlySet<number>, than: number): boolean {
  for (const number of numbers) if (number > than) return true;
  return false;
}
