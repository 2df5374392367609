import type { OnceStore } from "../contract/once-store.js";

const FIRST_SWEEP_AT = 256;

/** The claims of one process. It remembers no write, so every claim is in doubt, and each call looks first. */
export function memoryClaims(): OnceStore {
  /** A claim that is settling has no holder. */
  const claims = new Map<string, { readonly holder: string | undefined; readonly until: number }>();
  let sweepAt = FIRST_SWEEP_AT;

  function sweep(): void {
    for (const [key, { until }] of claims) if (until <= performance.now()) claims.delete(key);
    sweepAt = Math.max(FIRST_SWEEP_AT, claims.size * 2);
  }

  return {
    claim(key, holder, holdMs, rememberMs) {
      const known = claims.get(key);
      const waitMs = known ? known.until - performance.now() : 0;
      if (waitMs > 0) return { state: known?.holder ? "sending" : "settling", waitMs, doubtMs: rememberMs };
      if (claims.size >= sweepAt) sweep();
      claims.set(key, { holder, until: performance.now() + holdMs });
      return { state: "claimed", doubtMs: rememberMs };
    },
    release(key, holder, settleMs) {
      if (claims.get(key)?.holder !== holder) return;
      if (settleMs === undefined) claims.delete(key);
      else claims.set(key, { holder: undefined, until: performance.now() + settleMs });
    },
    finish: (key) => void claims.delete(key),
  };
}
