import { Call, type Planned } from "../call/call.js";
import { UNBOUNDED } from "../call/read-bounds.js";
import { Deadline } from "../time/deadline.js";

/** A read that several callers wait for. It lasts as long as the most patient of them, and stops when the last has left. */
export class Flight<T, R> {
  readonly #planned: Planned<T>;
  readonly #result: Promise<R>;
  readonly #onEnd: () => void;
  #callers = 0;

  constructor(leader: Planned<T>, read: (planned: Planned<T>) => Promise<R>, onEnd: () => void) {
    const { runtime, operation, tenant, emit, input, session, options } = leader.call;
    const call = Object.assign(new Call(runtime, operation, tenant), { emit, input, session, options });
    this.#planned = { ...leader, call, deadline: new Deadline(UNBOUNDED, leader.deadline.remainingMs) };
    this.#onEnd = onEnd;
    leader.session.hold();
    this.#result = read(this.#planned).finally(() => {
      onEnd();
      leader.session.release();
    });
  }

  async join({ call, deadline }: Planned<T>): Promise<R> {
    const shared = this.#planned;
    // A little past each caller's end, so that the caller's own reason for stopping is the one that counts.
    shared.deadline.policyEndsAt = Math.max(shared.deadline.policyEndsAt, deadline.endsAt + 5);
    this.#callers++;
    try {
      return await deadline.wait(this.#result);
    } finally {
      call.attempts += shared.call.attempts;
      call.last = shared.call.last;
      if (--this.#callers === 0 && deadline.stopped) {
        this.#onEnd();
        shared.deadline.stop(deadline.stopped);
      }
    }
  }
}
