import { MAX_TEXT } from "./one-line.js";

const REDACTED = "[redacted]";
const SHORT = 8;
// A secret is found by its start, so one that a server cut short, or that runs past our own cut, is removed too.
const START = 48;
// Lets a token that begins just before the cut be seen whole.
const LOOK_AHEAD = 512;
// In characters searched: a fraction of a second. Past it a text is left out, never let through.
const MAX_WORK = 200_000_000;
const COST_OF_SEARCH = 32;
const COST_OF_SPELLING = 40;

type Spell = (secret: string) => string;
type Range = readonly [from: number, to: number];

const inForm: Spell = (secret) => new URLSearchParams({ s: secret }).toString().slice(2);

/** The ways in which a server may echo a text. */
const SPELLINGS: readonly Spell[] = [
  (secret) => secret,
  inForm,
  (secret) => inForm(secret).replaceAll("+", "%20"),
  (secret) => JSON.stringify(secret).slice(1, -1),
  (secret) => secret.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;"),
  (secret) => (secret.length < SHORT ? secret : Buffer.from(secret).toString("base64").replace(/=+$/, "")),
];

interface Needle {
  readonly start: string;
  readonly secret: string;
  readonly spell: Spell;
}

function needlesFor(secret: string): Needle[] {
  const head = secret.slice(0, START + 2);
  const needles = SPELLINGS.map((spell) => ({ start: spell(head).slice(0, START), secret, spell }));
  // Spellings of a longer secret that start alike may part later.
  if (head !== secret || needles.some(({ start }) => start.length === START)) return needles;
  return [...new Map(needles.map((needle) => [needle.start, needle])).values()];
}

const isWordCharacter = (character: string | undefined): boolean => /\w/.test(character ?? "");

function replaceRanges(text: string, ranges: readonly Range[], length: number): string {
  let cleaned = "";
  let done = 0;
  for (const [from, to] of ranges.toSorted(([a], [b]) => a - b)) {
    if (from >= length) break;
    if (from >= done) cleaned += text.slice(done, from) + REDACTED;
    done = Math.max(done, to);
  }
  const isCut = text.length > Math.max(done, length);
  return cleaned + text.slice(done, length) + (isCut ? "…" : "");
}

/** Removes secrets, and matches of a pattern, from the texts of one error. All its work together is bounded. */
export class Redactor {
  readonly #needles: readonly Needle[];
  readonly #pattern: RegExp | undefined;
  #work = 0;

  constructor(secrets: readonly (string | undefined)[], pattern: RegExp | undefined) {
    const given = secrets.flatMap((secret) => secret?.slice(0, 2 * MAX_TEXT).trim() || []);
    this.#needles = [...new Set(given)].flatMap(needlesFor);
    this.#pattern = pattern && new RegExp(pattern, pattern.global ? pattern.flags : `${pattern.flags}g`);
  }

  /** The first `length` characters of `text`, without secrets. */
  clean(text: string, length: number = MAX_TEXT): string {
    const searched = text.slice(0, length + LOOK_AHEAD);
    this.#work += this.#needles.length * (searched.length + COST_OF_SEARCH);
    const ranges: Range[] = [];
    for (const needle of this.#needles) {
      if (this.#work > MAX_WORK) return "[omitted]";
      if (searched.includes(needle.start)) this.#find(needle, searched, ranges);
    }
    for (const match of this.#pattern ? searched.matchAll(this.#pattern) : [])
      ranges.push([match.index, match.index + match[0].length]);
    return ranges.length === 0 && text.length <= length ? text : replaceRanges(text, ranges, length);
  }

  #find({ start, secret, spell }: Needle, text: string, ranges: Range[]): void {
    const spelt = spell(secret);
    this.#work += (spelt.length + text.length) * COST_OF_SPELLING;
    for (let from = text.indexOf(start); from >= 0;) {
      let to = from + start.length;
      while (to < text.length && text[to] === spelt[to - from]) to++;
      // A token such as "t" would otherwise eat every word that has the letter.
      const isInsideWord = spelt.length < SHORT && (isWordCharacter(text[from - 1]) || isWordCharacter(text[to]));
      if (!isInsideWord) ranges.push([from, to]);
      from = text.indexOf(start, to);
    }
  }
}
