import type { Agent, IncomingMessage } from "node:http";
import { HttpResponse } from "./http-response.js";
import { readRequest, type Outgoing } from "./outgoing.js";
import { redirected } from "./redirected.js";
import { fetchFailed, send } from "./send.js";

export interface HttpFetchOptions {
  /** For a proxy or a private CA. A function chooses one for each URL, a redirect's too. Default: Node's global agents. */
  readonly agent?: Agent | ((url: URL) => Agent | undefined) | undefined;
}

// As in fetch.
const MAX_REDIRECTS = 20;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** Draining keeps the socket, but a body that is still coming may never end. */
function discard(message: IncomingMessage): void {
  if (message.complete) message.resume();
  else message.destroy();
}

/**
 * A `fetch` on `node:http`. It costs less CPU than the global one, and takes an agent.
 * @example
 * const fetch = httpFetch();
 * const github = createGitHub({ auth, request: { fetch } });
 * const slack = createSlack({ token, fetch });
 */
export function httpFetch({ agent }: HttpFetchOptions = {}): typeof fetch {
  const agentFor = typeof agent === "function" ? agent : () => agent;

  return async (input, init) => {
    let request: Outgoing = await readRequest(input, init);
    for (let hops = 0; ; hops++) {
      const message = await send(request, agentFor(request.url));
      const { statusCode = 0 } = message;
      const location = REDIRECTS.has(statusCode) && request.redirect !== "manual" && message.headers.location;
      // oxlint-disable-next-line typescript/no-unsafe-class-instance-assignment -- it has every member of one
      if (!location) return new HttpResponse(message, request, hops > 0);
      discard(message);
      if (request.redirect === "error") throw fetchFailed(new Error("unexpected redirect"));
      if (hops === MAX_REDIRECTS) throw fetchFailed(new Error("too many redirects"));
      request = redirected(request, statusCode, location);
    }
  };
}
