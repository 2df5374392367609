import { once } from "node:events";
import type { Server } from "node:http";

/** Gives the address, for `startServer`. */
export async function listen(server: Server): Promise<unknown> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address();
}
