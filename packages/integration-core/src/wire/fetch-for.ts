import type { Attempt } from "../contract/adapter.js";
import { readResponse, sendRequest } from "./fetch-reply.js";

/**
 * A standard `fetch` for one attempt, to hand to an SDK or a generated client. It applies the deadline and the size limit,
 * follows no redirect, and ends the attempt on a transport fault or a status of 300 or more.
 */
export function fetchFor(attempt: Attempt): typeof fetch {
  return async (input, init) => {
    const request = new Request(input, init);
    const { method, headers } = request;
    const body = request.body && new Uint8Array(await request.arrayBuffer());
    attempt.request = { headers, body: body && new TextDecoder().decode(body) };
    const response = await readResponse(
      attempt,
      await sendRequest(attempt, request.url, { method, headers, body, redirect: "manual" }),
    );
    if (!response.ok && attempt.reply) throw attempt.fail(attempt.classify(attempt.reply));
    const bytes = await response.arrayBuffer();
    return new Response(bytes.byteLength > 0 ? bytes : null, response);
  };
}
