/** A clock that runs only while one of a line's transfers is moving bytes. */
export class MovingClock {
  #ms = 0;
  #countedUntil = 0;
  #unseen = 0;

  readonly read = (): number => {
    if (this.#unseen > 0) this.moved(this.#countedUntil);
    return this.#ms;
  };

  moved(since: number): void {
    const now = performance.now();
    this.#ms += now - (this.#unseen > 0 ? this.#countedUntil : Math.max(since, this.#countedUntil));
    this.#countedUntil = now;
  }

  /** Runs until the function that it returns is called. */
  run(): () => void {
    this.moved(performance.now());
    this.#unseen++;
    return () => {
      this.moved(this.#countedUntil);
      this.#unseen--;
    };
  }
}
