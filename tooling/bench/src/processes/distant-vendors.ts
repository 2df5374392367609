// A store that caps each connection, and a GitHub whose pages are slow.
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { crc32 } from "node:zlib";
import { serveJobs } from "../child.js";
import { listen } from "../listen.js";
import { endUploadStep, writeObjectHead } from "../s3-replies.js";

const [LATENCY_MS, BYTES_PER_MS, SLICE_BYTES] = [30, 25_000, 128 * 1024];
const SLACK_MS = 10;
const [PAGE_MS, PAGES] = [100, 40];
const PAGE = JSON.stringify(Array.from({ length: 100 }, (_, id) => ({ id, title: "x".repeat(500) })));

async function* paced(chunks: Iterable<Buffer> | AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let dueAt = performance.now();
  for await (const chunk of chunks) {
    // A late timer is made up for, but not a client that stood still.
    dueAt = Math.max(dueAt, performance.now() - SLACK_MS) + chunk.length / BYTES_PER_MS;
    if (dueAt > performance.now()) await sleep(dueAt - performance.now());
    yield chunk;
  }
}

function* slices(bytes: Buffer): Generator<Buffer> {
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) yield bytes.subarray(at, at + SLICE_BYTES);
}

async function page(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const url = new URL(`http://${request.headers.host}${request.url}`);
  const number = Number(url.searchParams.get("page") ?? 1);
  const link = (to: number, relation: string): string => `<${url.origin}${url.pathname}?page=${to}>; rel="${relation}"`;
  const more = number < PAGES ? { link: `${link(number + 1, "next")}, ${link(PAGES, "last")}` } : {};
  await sleep(PAGE_MS);
  response.writeHead(200, { "content-type": "application/json", ...more }).end(PAGE);
}

function storeOf(object: Buffer): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32BE(crc32(object));
  return async (request, response) => {
    for await (const _ of paced(request));
    await sleep(LATENCY_MS);
    if (request.method === "POST") return endUploadStep(request, response);
    if (request.method === "PUT") return void response.writeHead(200, { etag: '"part"' }).end();
    const headers = { "x-amz-checksum-crc32": checksum.toString("base64") };
    const { start, end } = writeObjectHead(request, response, object.length, headers);
    // A parallel download hangs up on its first request.
    await pipeline(paced(slices(object.subarray(start, end + 1))), response).catch(() => {});
  };
}

serveJobs({
  start(objectPath: string) {
    const store = storeOf(readFileSync(objectPath));
    const server = createServer({ keepAliveTimeout: 600_000 }, (request, response) => {
      void (request.url?.startsWith("/repos/") ? page : store)(request, response);
    });
    return listen(server);
  },
});
