/** Thrown while answering, for a part of a request that would change the vendor's answer. The call fails and names `mock.reply`. */
export class NotModelled extends Error {}

/** Throws if the input gives one of these members. `false` counts as not given, since it is the default of a switch. */
export function refuseMembers(input: Readonly<Record<string, unknown>>, names: readonly string[]): void {
  const given = names.find((name) => input[name] !== undefined && input[name] !== null && input[name] !== false);
  if (given !== undefined) throw new NotModelled(given);
}
