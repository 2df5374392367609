const START = Date.UTC(2025, 0, 1);

/** A mock's ids and times, which are the same in every run. */
export class Sequence {
  #last = 0;

  nextId(): number {
    return ++this.#last;
  }

  /** A second later each time. */
  nextTime(): Date {
    return new Date(START + this.nextId() * 1000);
  }
}
