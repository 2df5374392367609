import type { Call, Slot } from "../contract/call.js";
import { gateKey } from "./gate-key.js";
import type { Line } from "./line.js";
import type { Place } from "./place.js";
import type { SharedGates } from "./shared-gates.js";
import { socketLine } from "./socket-lines.js";
import { waitInLine } from "./wait-in-line.js";

// A reader may be waiting for another call, so a body that it leaves for this long makes room in the credential's line.
const READER_PATIENCE_MS = 500;
// How much of `typicalMs` the latest request decides.
const WEIGHT_OF_LATEST = 0.25;

interface Stand {
  readonly line: Line;
  readonly place: Place;
}

/** One attempt's turn: a slot in its credential's line and, where the transport has only so many, a socket. */
export class Turn implements Slot {
  readonly #call: Call;
  readonly #slot: Stand;
  #socket: Stand | undefined;
  #startedAt: number | undefined;
  #stopClocks: (() => void)[] | undefined;
  #isKept = false;

  constructor(call: Call, line: Line) {
    const { plan, policy, connection, deadline, history, credentialId } = call;
    const place: Place = {
      number: plan.line === "front" ? history.number - Number.MAX_SAFE_INTEGER : history.number,
      keys: plan.scopes?.map((scope) => gateKey(credentialId, scope)) ?? [],
      limit: policy.concurrency ?? connection.concurrency ?? Infinity,
      aloneMs: plan.inOrder ? policy.attemptTimeoutMs : undefined,
      remainingMs: () => deadline.remainingMs,
    };
    this.#call = call;
    this.#slot = { line, place };
    if (plan.inOrder) deadline.onDispose(() => line.endTurn(place));
  }

  /** Gives a promise only if there is something to wait for, so that a call in an empty line leaves at once. */
  take(shared: SharedGates | undefined): Promise<void> | undefined {
    const { line, place } = this.#slot;
    const hasSlot = line.tryEnter(place);
    const asksStore = shared !== undefined && place.keys.length > 0;
    if (hasSlot && !asksStore && this.#trySocket()) return undefined;
    return this.#wait(hasSlot, asksStore ? shared : undefined);
  }

  /** The attempt begins. */
  start(): void {
    this.#startedAt = performance.now();
  }

  /** The attempt is over, or will not be made. */
  end(wasAnswered: boolean): void {
    for (const stop of this.#stopClocks ?? []) stop();
    if (this.#startedAt !== undefined) {
      const ms = performance.now() - this.#startedAt;
      for (const { line } of this.#stands)
        line.typicalMs += (ms - line.typicalMs) * (line.typicalMs ? WEIGHT_OF_LATEST : 1);
    }
    if (this.#isKept) this.#slot.line.answered(this.#slot.place);
    else this.#leave(wasAnswered);
  }

  moved(since: number): void {
    this.#slot.line.moving.moved(since);
    this.#socket?.line.moving.moved(since);
  }

  movesUnseen(): void {
    this.#stopClocks ??= this.#stands.map(({ line }) => line.moving.run());
  }

  keepFor(chunks: AsyncIterable<Uint8Array>): ReturnType<Slot["keepFor"]> {
    this.#isKept = true;
    const source = chunks[Symbol.asyncIterator]();
    let since = performance.now();
    let unread: NodeJS.Timeout | undefined;
    const next = async (): Promise<IteratorResult<Uint8Array>> => {
      clearTimeout(unread);
      const step = await source.next();
      this.moved(since);
      since = performance.now();
      if (!step.done && this.#isKept)
        unread = setTimeout(() => this.#slot.line.leave(this.#slot.place), READER_PATIENCE_MS).unref();
      return step;
    };
    const release = (): void => {
      clearTimeout(unread);
      this.#isKept = false;
      this.#leave(true);
    };
    return { chunks: { [Symbol.asyncIterator]: () => ({ next }) }, release };
  }

  get #stands(): Stand[] {
    return this.#socket ? [this.#slot, this.#socket] : [this.#slot];
  }

  #leave(wasAnswered: boolean): void {
    this.#socket?.line.leave(this.#socket.place);
    this.#socket = undefined;
    this.#slot.line.leave(this.#slot.place, wasAnswered);
  }

  #trySocket(): boolean {
    const { sockets } = this.#call.plan;
    if (!sockets) return true;
    const { number, remainingMs } = this.#slot.place;
    const place = { number, remainingMs, keys: [], limit: sockets.size, aloneMs: undefined };
    this.#socket = { line: socketLine(sockets), place };
    return this.#socket.line.tryEnter(place);
  }

  async #wait(hasSlot: boolean, shared: SharedGates | undefined): Promise<void> {
    const { line, place } = this.#slot;
    const { sockets } = this.#call.plan;
    const slotAdvice = (): string =>
      `one of its credential's ${place.limit} slots. ${sockets?.hint?.() ?? "Start fewer calls at once, or raise policy.concurrency or timeoutMs."}`;
    const socketAdvice = (): string =>
      `one of the client's ${sockets?.size} connections. ${sockets?.hint?.() ?? "Allow the client more, or raise timeoutMs."}`;

    for (let holdsSlot = hasSlot; ; holdsSlot = false) {
      if (!holdsSlot) await this.#waitIn(this.#slot, slotAdvice);
      // `take` may have tried for a socket already.
      const hasSocket = !this.#socket && this.#trySocket();
      if (!hasSocket && this.#socket) await this.#waitIn(this.#socket, socketAdvice);
      // Asked last, so that the answer is fresh and a burst asks only as often as it sends.
      for (const [key, ms] of (await shared?.closedAmong(place.keys, this.#call)) ?? []) line.close(key, ms);
      if (line.closedMs(place.keys) === 0) return;
      this.#leave(false);
    }
  }

  #waitIn({ line, place }: Stand, advice: () => string): Promise<void> {
    return waitInLine(line, place, this.#call, advice);
  }
}
