import { Lru } from "../stores/lru.js";
import { weightOf } from "../stores/memory-cache.js";
import type { Deadline } from "../time/deadline.js";
import type { Saved } from "./entry.js";
import type { Generation } from "./generation.js";

interface Copy {
  readonly saved: Saved;
  readonly generation: symbol;
}

/** What this process knows of one key. All the calls that are using the key see the same object. */
export interface LocalReply {
  read(): Saved | undefined;
  /** Notes the moment before a request or a look-up, so that its answer can be told from newer ones. */
  begin(): Moment;
  /** Keeps `saved`, or nothing. It does neither, and gives false, if a refusal or a newer answer has come since `began`. */
  write(saved: Saved | undefined, began: Moment): boolean;
  /** Takes over what the shared store holds, unless anything has happened to the key since the look-up began. */
  adopt(saved: Saved | undefined, began: Moment): void;
  refuse(): void;
}

export interface Moment {
  readonly order: number;
  readonly generation: symbol;
}

/** This process's own copies, least recently used out first. */
export class LocalReplies {
  readonly #copies: Lru<Copy>;
  readonly #ttlMs: number;
  readonly #inUse = new Map<string, { users: number; readonly reply: LocalReply }>();

  constructor(maxBytes: number, ttlMs: number) {
    this.#copies = new Lru(maxBytes);
    this.#ttlMs = ttlMs;
  }

  /** For as long as a call lasts. So a refusal reaches every read in flight, and no eviction can lose it. */
  use(key: string, generation: Generation, deadline: Deadline): LocalReply {
    const used = this.#inUse.get(key) ?? { users: 0, reply: this.#open(key, generation) };
    this.#inUse.set(key, used);
    used.users++;
    deadline.onDispose(() => {
      if (--used.users === 0) this.#inUse.delete(key);
    });
    return used.reply;
  }

  #open(key: string, generation: Generation): LocalReply {
    let copy = this.#copies.get(key);
    let clock = 0;
    let newest = 0;
    let changedAt = 0;
    const keep = (saved: Saved | undefined): void => {
      copy = saved && { saved, generation: generation.current };
      if (!copy) return this.#copies.delete(key);
      this.#copies.set(key, copy, weightOf(key, copy.saved.text));
      generation.neededUntil = performance.now() + this.#ttlMs;
    };
    return {
      read: () => {
        const isLive = copy?.generation === generation.current && Date.now() - copy.saved.confirmedAt < this.#ttlMs;
        return isLive ? copy?.saved : undefined;
      },
      begin: () => ({ order: ++clock, generation: generation.current }),
      write(saved, began) {
        if (began.order < newest || began.generation !== generation.current) return false;
        newest = began.order;
        changedAt = ++clock;
        keep(saved);
        return true;
      },
      adopt(saved, began) {
        if (began.order > changedAt) keep(saved);
      },
      refuse() {
        newest = changedAt = ++clock;
        keep(undefined);
      },
    };
  }
}
