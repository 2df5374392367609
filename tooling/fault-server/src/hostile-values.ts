/** Values that break careless code when thrown at it. */
export function hostileValues(): unknown[] {
  const circular: Record<string, unknown> = { big: 1n };
  circular.cause = circular;
  const trap = (): never => {
    throw new Error("trap");
  };
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const getters = Object.defineProperties(
    {},
    Object.fromEntries(
      ["message", "name", "code", "cause", "kind", "toString", "toJSON"].map((name) => [
        name,
        { get: trap, enumerable: true },
      ]),
    ),
  );
  return [
    undefined,
    null,
    "two\nlines",
    Symbol("thrown"),
    1n,
    circular,
    getters,
    revoked.proxy,
    Object.create(null),
    new Proxy({}, { get: trap, has: trap, ownKeys: trap, getPrototypeOf: trap }),
  ];
}
