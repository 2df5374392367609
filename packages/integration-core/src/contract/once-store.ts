/** What a store says to a call that wants to send a key. Times are durations, so that workers' clocks need not agree. */
export type OnceClaim =
  /** It is the caller's to send. `doubtMs` is how long ago an earlier write of it may have left, if one may have. */
  | { readonly state: "claimed"; readonly doubtMs: number | undefined }
  /** Another call is sending it, or its last write may still land. */
  | { readonly state: "sending" | "settling"; readonly waitMs: number; readonly doubtMs: number }
  | { readonly state: "done"; readonly id: string };

/** Holds who may send each key. It sees only hashes and the vendor's ids. Each method must be atomic. */
export interface OnceStore {
  /** Gives the key to `holder` for `holdMs`, unless it is done or held. A holder that asks again gets the same answer. */
  claim(key: string, holder: string, holdMs: number, rememberMs: number): OnceClaim | Promise<OnceClaim>;
  /** Ends `holder`'s claim, if it still has it. With `settleMs` its write may have landed, and the key stays shut for that long. */
  release(key: string, holder: string, settleMs: number | undefined): void | Promise<void>;
  /** Records what the key's write made. */
  finish(key: string, id: string, rememberMs: number): void | Promise<void>;
}
