/** One attempt's place in a line: first as a waiter, then as the holder of a slot. */
export interface Place {
  /** The lowest goes first. A call's attempts all have the same. */
  readonly number: number;
  /** The gates that it must pass. */
  readonly keys: readonly string[];
  /** The most slots that may be taken, its own included. Clients that share a line may differ in it. */
  readonly limit: number;
  /** Set when it goes alone through a gate that has waiters: how long it may then hold up the next. */
  readonly aloneMs: number | undefined;
  readonly remainingMs: () => number;
  /** It has its slot. `opened` is the gate through which it is the first. */
  onAdmit?: (opened: string | undefined) => void;
  /** It has left the line, because a gate stays closed past its deadline. */
  onRefuse?: (waitMs: number) => void;
}
