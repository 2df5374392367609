// A store for one multipart object, kept on disk so that a gigabyte costs this process nothing.
import { createReadStream, createWriteStream, readdirSync, statSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { serveJobs } from "../child.js";
import { listen } from "../listen.js";
import { endUploadStep, writeObjectHead } from "../s3-replies.js";

async function handle(folder: string, request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  const query = new URLSearchParams(request.url?.split("?")[1]);
  if (request.method === "PUT") {
    await pipeline(request, createWriteStream(join(folder, `part-${query.get("partNumber")?.padStart(5, "0")}`)));
    return response.writeHead(200, { etag: '"part"' }).end();
  }
  if (request.method === "POST") return endUploadStep(request, response);
  const parts = readdirSync(folder)
    .filter((name) => name.startsWith("part-"))
    .toSorted()
    .map((name) => join(folder, name));
  const size = parts.reduce((sum, part) => sum + statSync(part).size, 0);
  const { start, end } = writeObjectHead(request, response, size);
  const chunks = async function* (): AsyncGenerator<Buffer> {
    let at = 0;
    for (const part of parts) {
      const { size: length } = statSync(part);
      if (at + length > start && at <= end)
        yield* createReadStream(part, { start: Math.max(0, start - at), end: end - at });
      at += length;
    }
  };
  // A parallel download hangs up on its first request.
  return pipeline(chunks, response).catch(() => {});
}

serveJobs({
  start(folder: string) {
    const server = createServer((request, response) => void handle(folder, request, response));
    return listen(server);
  },
});
