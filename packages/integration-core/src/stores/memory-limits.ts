import type { RateLimitStore } from "../contract/policy.js";

const MAX_SCOPES = 50_000;
const FIRST_SWEEP_AT = 256;

export interface MemoryLimits extends RateLimitStore {
  waitMs(keys: readonly string[]): number;
  close(key: string, ms: number): void;
  /** How many scopes it remembers. */
  readonly size: number;
}

/**
 * Closed gates in this process. Give one to several clients as `policy.limits` to share them.
 * Past 50,000 closed scopes it forgets those that would open soonest.
 */
export function memoryLimits(): MemoryLimits {
  let opensAt = new Map<string, number>();
  let sweepAt = FIRST_SWEEP_AT;

  function sweep(now: number): void {
    const closed = [...opensAt].filter(([, at]) => at > now).toSorted(([, a], [, b]) => b - a);
    opensAt = new Map(closed.slice(0, MAX_SCOPES * 0.8));
    sweepAt = Math.min(MAX_SCOPES, Math.max(FIRST_SWEEP_AT, opensAt.size * 2));
  }

  return {
    get size() {
      return opensAt.size;
    },
    waitMs(keys) {
      const now = performance.now();
      let longest = 0;
      for (const key of keys) {
        const left = (opensAt.get(key) ?? 0) - now;
        if (left > 0) longest = Math.max(longest, Math.ceil(left));
        else opensAt.delete(key);
      }
      return longest;
    },
    close(key, ms) {
      const now = performance.now();
      opensAt.set(key, Math.max(opensAt.get(key) ?? 0, now + ms));
      if (opensAt.size >= sweepAt) sweep(now);
    },
  };
}
