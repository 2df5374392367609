import { isStreamed, type Outgoing } from "./outgoing.js";
import { fetchFailed } from "./send.js";

const ABOUT_THE_BODY = /^(content-|transfer-encoding$)/;
const FOR_ONE_ORIGIN = /^(authorization|proxy-authorization|cookie|host)$/;

const without = (headers: Outgoing["headers"], names: RegExp): Outgoing["headers"] =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => !names.test(name)));

/** The request that follows a redirect, by fetch's rules. */
export function redirected(request: Outgoing, status: number, location: string): Outgoing {
  const { method } = request;
  // Node reads a header as Latin-1, and servers write this one as UTF-8.
  const url = URL.parse(Buffer.from(location, "latin1").toString(), request.url.href);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
    throw fetchFailed(new Error("the redirect is not to a plain http or https URL"));
  const headers = url.origin === request.url.origin ? request.headers : without(request.headers, FOR_ONE_ORIGIN);
  const becomesGet = status === 303 ? method !== "HEAD" : status <= 302 && method === "POST";
  if (becomesGet) return { ...request, url, method: "GET", body: undefined, headers: without(headers, ABOUT_THE_BODY) };
  if (isStreamed(request.body)) throw fetchFailed(new Error("a streamed body cannot follow a redirect"));
  return { ...request, url, headers };
}
