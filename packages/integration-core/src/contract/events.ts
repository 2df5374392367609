import type { CallError } from "../errors/kinds.js";

/** What happened, without the call that it happened to. */
export type EventDetail =
  | { readonly type: "call-start" }
  | {
      readonly type: "call-end";
      readonly durationMs: number;
      readonly attempts: number;
      /** The last HTTP status, if a reply came. */
      readonly status: number | undefined;
      /** Absent when the call gave a value. */
      readonly error: CallError | undefined;
      /** The value came from the cache, in place of a failure. */
      readonly stale: boolean;
      /** Its time in line, for a slot or at a gate. */
      readonly waitedMs?: number;
      /** For a write with a key that gave a value: whether this call's reply gave it, or a look or the store did. */
      readonly once?: "sent" | "found";
    }
  | {
      readonly type: "retry";
      /** The attempt that failed. */ readonly attempt: number;
      readonly waitMs: number;
      readonly error: CallError;
    }
  | {
      readonly type: "gate";
      readonly state: "closed" | "waiting" | "open";
      readonly scope: string;
      readonly waitMs: number;
    }
  | {
      readonly type: "line";
      /** A wait begins, and ends with a slot or without one. */
      readonly state: "waiting" | "admitted" | "left";
      /** How many were waiting when it joined. */
      readonly ahead: number;
      /** How long it has waited. */
      readonly waitMs: number;
    }
  | { readonly type: "breaker"; readonly state: "open" | "half-open" | "closed" }
  | { readonly type: "store"; readonly store: "limits" | "cache"; readonly state: "down" | "up" };

/** What `policy.onEvent` receives. It holds no credential and no arguments. */
export type IntegrationEvent = EventDetail & {
  readonly vendor: string;
  readonly operation: string;
  readonly tenant?: string;
  /** The same for all events of one call, and unique in the process. */
  readonly callId: number;
};

export type Emit = (detail: EventDetail) => void;
