const START = Date.UTC(2025, 0, 1);
/** A time this near to the fixed clock was taken from one of the mock's replies. */
const FIXED_SPAN_MS = 31 * 86_400_000;

/** A mock's time: one instant, or a function such as `Date.now`. */
export type MockNow = Date | number | (() => Date | number);

/** A mock's ids and times. Without `now`, they are the same in every run. */
export class Sequence {
  #last = 0;
  #isSeeding = false;
  readonly #now: MockNow | undefined;
  /** When each time of the fixed clock was really given out. */
  readonly #realTimes = new Map<number, number>();

  constructor(now?: MockNow) {
    this.#now = now;
    if (typeof now !== "function") this.#given();
  }

  #given(): number | undefined {
    if (this.#now === undefined) return undefined;
    const value = typeof this.#now === "function" ? this.#now() : this.#now;
    const time = value instanceof Date ? value.getTime() : value;
    if (!Number.isFinite(time)) throw new TypeError("now must be a Date, milliseconds, or a function that gives one.");
    return time;
  }

  #isReal(time: number): boolean {
    return this.#now === undefined && Math.abs(time - START) > FIXED_SPAN_MS + this.#last * 1000;
  }

  /** Whether it runs without a `now`. */
  get isFixed(): boolean {
    return this.#now === undefined;
  }

  nextId(): number {
    return ++this.#last;
  }

  /** The time for something new: `now`, or else a second later each time. */
  nextTime(): Date {
    const fixed = START + this.nextId() * 1000;
    if (this.#now === undefined && !this.#isSeeding) this.#realTimes.set(fixed, Date.now());
    return new Date(this.#given() ?? fixed);
  }

  /** The present. With a time that the caller sent, it is on the clock that that time came from. */
  now(sent = START): number {
    return this.#isReal(sent) ? Date.now() : (this.#given() ?? START + this.#last * 1000);
  }

  /** What `work` makes keeps its fixed time in every comparison. */
  seeding(work: () => void): void {
    this.#isSeeding = true;
    try {
      work();
    } finally {
      this.#isSeeding = false;
    }
  }

  /** Whether one of the mock's times is within a filter. Against the real time, what a call made counts as made then. */
  isWithin(time: number, from = -Infinity, to = Infinity, inclusive = true): boolean {
    const real = this.#realTimes.get(Math.floor(time / 1000) * 1000);
    const passes = (bound: number, sign: number): boolean => {
      // The real clock has whole milliseconds, so a tie may be on either side.
      if (real !== undefined && this.#isReal(bound)) return (real - bound) * sign >= 0;
      return (time - bound) * sign > 0 || (inclusive && time === bound);
    };
    return passes(from, 1) && passes(to, -1);
  }
}
