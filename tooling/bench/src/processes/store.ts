// A store for one multipart object, kept on disk so that a gigabyte costs this process nothing.
import { once } from "node:events";
import { createReadStream, createWriteStream, readdirSync, statSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { serveJobs } from "../child.js";

async function handle(folder: string, request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  const query = new URLSearchParams(request.url?.split("?")[1]);
  if (request.method === "PUT") {
    await pipeline(request, createWriteStream(join(folder, `part-${query.get("partNumber")?.padStart(5, "0")}`)));
    return response.writeHead(200, { etag: '"part"' }).end();
  }
  if (request.method === "POST") {
    const root = query.has("uploads") ? "InitiateMultipartUploadResult" : "CompleteMultipartUploadResult";
    return response.end(`<${root}><UploadId>1</UploadId></${root}>`);
  }
  const parts = readdirSync(folder)
    .filter((name) => name.startsWith("part-"))
    .toSorted()
    .map((name) => join(folder, name));
  response.writeHead(200, {
    etag: '"whole"',
    "content-length": parts.reduce((sum, part) => sum + statSync(part).size, 0),
  });
  return pipeline(async function* () {
    for (const part of parts) yield* createReadStream(part);
  }, response);
}

serveJobs({
  async start(folder: string) {
    const server = createServer((request, response) => void handle(folder, request, response));
    await once(server.listen(0, "127.0.0.1"), "listening");
    return server.address();
  },
});
