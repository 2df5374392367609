import { WebClient } from "@slack/web-api";

/** A family of methods: each member is a nested family, or `null` for a method. */
export interface Family {
  readonly [name: string]: Family | null;
}

const isPlain = (value: unknown): value is object =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** `undefined` for an object that holds anything but methods, as WebClient's own settings do. */
function readFamily(value: object): Family | undefined {
  const members = Object.entries(value).map(([name, member]) => {
    if (typeof member === "function") return [name, null];
    return [name, isPlain(member) ? readFamily(member) : undefined];
  });
  return members.length > 0 && members.every(([, member]) => member !== undefined)
    ? Object.fromEntries(members)
    : undefined;
}

let root: Family | undefined;

/** WebClient's methods. Each one's path is its wire name. */
export function families(): Family {
  return (root ??= Object.fromEntries(
    Object.entries(new WebClient()).flatMap(([name, value]) => {
      const family = isPlain(value) && readFamily(value);
      return family ? [[name, family]] : [];
    }),
  ));
}

export function isSdkMethod(name: string): boolean {
  return name.split(".").reduce<Family | null | undefined>((family, part) => family?.[part], families()) === null;
}
