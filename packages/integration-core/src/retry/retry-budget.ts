const RESERVE = 100;
const EARNED_PER_CALL = 0.2;
const EARNED_PER_SUCCESS = 1;

/** Lets a burst of failures retry in full, but holds a long outage to 1.2 requests a call plus the reserve. */
export class RetryBudget {
  #tokens = RESERVE;

  get isFull(): boolean {
    return this.#tokens === RESERVE;
  }

  noteCall(): void {
    this.#tokens = Math.min(RESERVE, this.#tokens + EARNED_PER_CALL);
  }

  noteSuccess(): void {
    this.#tokens = Math.min(RESERVE, this.#tokens + EARNED_PER_SUCCESS);
  }

  spend(): boolean {
    if (this.#tokens < 1) return false;
    this.#tokens -= 1;
    return true;
  }
}
