// One server that answers for all three vendors, as cheaply as it can.
import { createServer } from "node:http";
import { serveJobs } from "../child.js";
import { listen } from "../listen.js";

const JSON_TYPE = { "content-type": "application/json; charset=utf-8" };
const fields = (count: number): object =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`field_${index}`, `value number ${index}`]));
const [REPO, MESSAGE, OBJECT] = [
  JSON.stringify(fields(30)),
  JSON.stringify({ ok: true, ts: "1.0", message: fields(10) }),
  "x".repeat(1024),
];

function answer(url: string, isMissing: boolean): [status: number, headers: Record<string, string>, body: string] {
  if (url.startsWith("/repos/"))
    return isMissing ? [404, JSON_TYPE, '{"message":"Not Found"}'] : [200, JSON_TYPE, REPO];
  if (url.startsWith("/chat."))
    return [200, JSON_TYPE, isMissing ? '{"ok":false,"error":"channel_not_found"}' : MESSAGE];
  return isMissing
    ? [404, {}, "<Error><Code>NoSuchKey</Code></Error>"]
    : [200, { etag: '"e"' }, url.includes("PutObject") ? "" : OBJECT];
}

const server = createServer({ keepAliveTimeout: 600_000 }, (request, response) => {
  let text = request.url ?? "";
  request.on("data", (chunk) => (text += chunk));
  request.on("end", () => {
    const [status, headers, body] = answer(text, text.includes("missing"));
    response.writeHead(status, { ...headers, "content-length": body.length }).end(body);
  });
});

serveJobs({ start: () => listen(server) });
