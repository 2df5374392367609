import type { CacheStore } from "../index.js";

/** A cache store that a test can look into, pause and make forget. Each `worker()` is another process's view of it. */
export function flakyStore() {
  const store = {
    data: new Map<string, string>(),
    written: [] as string[],
    /** Commands fail, and are lost. */
    isBroken: false,
    /** Commands wait for it. */
    pause: undefined as Promise<unknown> | undefined,
    worker: (): CacheStore => ({
      get: (key) => run(() => store.data.get(key)),
      set: (key, value) =>
        run(() => {
          store.data.set(key, value);
          store.written.push(value);
        }),
      delete: (key) => run(() => void store.data.delete(key)),
    }),
  };
  async function run<T>(command: () => T) {
    await store.pause;
    if (store.isBroken) throw new Error("no connection");
    return command();
  }
  return store;
}
