import { peekFields } from "@org/integration-core/adapter";
/** One member of a structure in the SDK's schema data. */
export interface Member {
  readonly name: string;
  readonly required: boolean;
  readonly shape: Shape;
  readonly traits: Traits;
}

export interface Traits {
  readonly httpLabel?: unknown;
  readonly httpPayload?: unknown;
  readonly httpHeader?: string;
  readonly httpPrefixHeaders?: string;
  readonly httpQuery?: string;
  readonly xmlName?: string;
  readonly xmlFlattened?: unknown;
  readonly xmlAttribute?: unknown;
  readonly streaming?: unknown;
}

export type Shape =
  | { readonly type: "string" | "number" | "boolean" | "date" | "bytes" | "stream" | "map" }
  | { readonly type: "list"; readonly item: Member }
  | { readonly type: "structure"; readonly name: string; readonly members: readonly Member[] };

// The SDK exports its schemas as numbered arrays, typed in @smithy/types. This file alone knows the numbers.
const [SIMPLE, LIST, STRUCTURE, UNION] = [0, 1, 3, 4];
const [LIST_OF, MAP_OF] = [64, 128];
const SCALARS: Readonly<Record<number, Exclude<Shape["type"], "list" | "structure">>> = {
  1: "number",
  2: "boolean",
  4: "date",
  5: "date",
  6: "date",
  7: "date",
  17: "number",
  21: "bytes",
  42: "stream",
};

function readTraits(raw: unknown): Traits {
  return typeof raw === "number" ? { httpLabel: raw & 1, httpPayload: raw & 16 } : peekFields(raw);
}

export function readMember(name: string, reference: unknown, required = false): Member {
  const raw: unknown = typeof reference === "function" ? reference() : reference;
  const plain = (shape: Shape, traits: Traits = {}): Member => ({ name, required, shape, traits });
  if (typeof raw === "number") {
    if (raw >= LIST_OF)
      return plain(raw >= MAP_OF ? { type: "map" } : { type: "list", item: readMember("member", raw - LIST_OF) });
    return plain({ type: SCALARS[raw] ?? "string" });
  }
  if (!Array.isArray(raw)) return plain({ type: "structure", name, members: [] });
  if (raw.length === 2) {
    const target = readMember(name, raw[0], required);
    return { ...target, traits: { ...target.traits, ...readTraits(raw[1]) } };
  }
  const [kind, , shapeName, traits, first, second, requiredCount = 0] = raw;
  if (kind === SIMPLE) return plain(readMember(name, first).shape, readTraits(traits));
  if (kind === LIST) return plain({ type: "list", item: readMember("member", first) }, readTraits(traits));
  if (kind !== STRUCTURE && kind !== UNION) return plain({ type: "map" }, readTraits(traits));
  const members = Array.from<string>(first).map((member, index) =>
    readMember(member, second[index], index < requiredCount),
  );
  return plain({ type: "structure", name: shapeName, members }, readTraits(traits));
}

export const membersOf = ({ shape }: Member): readonly Member[] => (shape.type === "structure" ? shape.members : []);

/** Whether the member travels in the body, and not in the URL or a header. */
export const isInBody = ({ traits }: Member): boolean =>
  !traits.httpLabel && !traits.httpHeader && !traits.httpQuery && traits.httpPrefixHeaders === undefined;
