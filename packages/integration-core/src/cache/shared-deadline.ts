import type { Failure } from "../errors/failure.js";
import { Deadline, UNBOUNDED } from "../time/deadline.js";

/**
 * The deadline of a read that several calls wait for. It never runs out by itself: each caller keeps its own.
 * Whether a retry or a closed gate is worth waiting for is judged by the first caller that is still there.
 */
export class SharedDeadline extends Deadline {
  readonly callers: Set<Deadline> = new Set();

  constructor() {
    super(UNBOUNDED, Infinity);
  }

  get #first(): Deadline | undefined {
    return this.callers.values().next().value;
  }

  override get remainingMs(): number {
    return this.#first?.remainingMs ?? 0;
  }

  override get expiry(): Failure {
    return this.#first?.expiry ?? super.expiry;
  }

  override pauseWhile(clock: () => number): () => void {
    const resumes = [...this.callers].map((caller) => caller.pauseWhile(clock));
    return () => resumes.forEach((resume) => resume());
  }
}
