import { createHash, randomBytes } from "node:crypto";
import { createReadStream } from "node:fs";
import { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { orThrow } from "@org/integration-core";
import { createS3 } from "@org/integration-s3";
import { serveJobs } from "../child.js";
import { aws } from "../subjects.js";

const OBJECT = { Bucket: "acme", Key: "large" };
const CHUNK_BYTES = 64 * 1024;

async function measured(move: () => PromiseLike<unknown>, checksum: () => Promise<string>): Promise<object> {
  const start = performance.now();
  await move();
  return {
    seconds: (performance.now() - start) / 1000,
    peakBytes: process.resourceUsage().maxRSS * 1024,
    checksum: await checksum(),
  };
}

serveJobs({
  upload(url: string, bytes: number) {
    const hash = createHash("sha256");
    function* chunks(): Generator<Buffer> {
      for (let made = 0; made < bytes; made += CHUNK_BYTES) {
        const chunk = randomBytes(CHUNK_BYTES);
        hash.update(chunk);
        yield chunk;
      }
    }
    return measured(
      () =>
        createS3(aws(url))
          .upload({ ...OBJECT, Body: Readable.from(chunks()) })
          .then(orThrow),
      async () => hash.digest("hex"),
    );
  },
  download(url: string, path: string) {
    const hash = createHash("sha256");
    return measured(
      () => createS3(aws(url)).download(OBJECT, path).then(orThrow),
      () => pipeline(createReadStream(path), hash).then(() => hash.digest("hex")),
    );
  },
  downloadSlowly(url: string) {
    const hash = createHash("sha256");
    const destination = new Writable({
      write(chunk: Buffer, _, done) {
        hash.update(chunk);
        setTimeout(done, 1);
      },
    });
    return measured(
      () => createS3(aws(url)).download(OBJECT, destination).then(orThrow),
      async () => hash.digest("hex"),
    );
  },
});
