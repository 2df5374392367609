import { serve } from "./serve.js";

/** A loopback port that nothing listens on. */
export async function freePort(): Promise<number> {
  using server = await serve({});
  return Number(new URL(server.url).port);
}
