/**
 * Gives a maker of objects that have a member for each of `names`, built on first use from the object's own context.
 * All objects of a shape share their getters, so a client of a thousand methods costs next to nothing.
 * Use it for groups of methods. A method itself should be a plain property, since test tools cannot stub a getter.
 */
export function lazyShape<Context>(
  names: () => readonly string[],
  build: (context: Context, name: string) => unknown,
): (context: Context) => object {
  // A property, not a WeakMap, so that a Proxy around a client still finds it.
  const STATE = Symbol("state");
  let descriptors: PropertyDescriptorMap | undefined;

  const describe = (name: string): PropertyDescriptor => ({
    enumerable: true,
    configurable: true,
    get(this: object): unknown {
      const member: (name: string) => unknown = Reflect.get(this, STATE);
      return member(name);
    },
    set(this: object, value: unknown): void {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
  });

  return (context) => {
    let members: Map<string, unknown> | undefined;
    // A closure, so that printing a client cannot reach its credential.
    const member = (name: string): unknown => {
      members ??= new Map();
      if (!members.has(name)) members.set(name, build(context, name));
      return members.get(name);
    };
    descriptors ??= Object.fromEntries(names().map((name) => [name, describe(name)]));
    return Object.defineProperties(
      Object.defineProperty({}, STATE, { value: member, configurable: true }),
      descriptors,
    );
  };
}
