type Handler = (context: { input: object }) => unknown;

/** Makes a mock's handlers record which members of their input they look at. Gives those names by operation. */
export function watchMembers(handlers: object): Map<string, Set<string | symbol>> {
  const read = new Map<string, Set<string | symbol>>();
  for (const [operation, entry] of Object.entries(handlers)) {
    const names = new Set<string | symbol>();
    read.set(operation, names);
    const watched =
      (handle: Handler): Handler =>
      (context) => {
        context.input = new Proxy(context.input, {
          get(input, name) {
            names.add(name);
            return Reflect.get(input, name);
          },
        });
        return handle(context);
      };
    // Slack's are a pair of scopes and a function.
    Reflect.set(handlers, operation, Array.isArray(entry) ? [entry[0], watched(entry[1])] : watched(entry));
  }
  return read;
}
