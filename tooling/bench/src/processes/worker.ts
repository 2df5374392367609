// Does one whole job at a time, our way or the SDK's.
import assert from "node:assert/strict";
import { createReadStream, createWriteStream, readFileSync, rmSync } from "node:fs";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { S3 } from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import { Octokit } from "@octokit/rest";
import { orThrow } from "@org/integration-core";
import { createGitHub } from "@org/integration-github";
import { createS3 } from "@org/integration-s3";
import { serveJobs } from "../child.js";
import { aws } from "../subjects.js";

export interface Cost {
  readonly ms: number;
  readonly cpuMs: number;
}

type Way = (url: string, source: string, copy: string) => Promise<unknown>;

const OBJECT = { Bucket: "acme", Key: "large" };
const LISTING = ["GET /repos/{owner}/{repo}/issues", { owner: "acme", repo: "web" }] as const;

const JOBS: Readonly<Record<string, Readonly<Record<"theirs" | "ours", Way>>>> = {
  download: {
    // SAFETY: in Node the SDK's Body is a Readable.
    theirs: async (url, _, copy) =>
      pipeline((await new S3(aws(url)).getObject(OBJECT)).Body as Readable, createWriteStream(copy)),
    ours: async (url, _, copy) => orThrow(await createS3(aws(url)).download(OBJECT, copy)),
  },
  upload: {
    theirs: (url, source) =>
      new Upload({ client: new S3(aws(url)), params: { ...OBJECT, Body: createReadStream(source) } }).done(),
    ours: async (url, source) =>
      orThrow(await createS3(aws(url)).upload({ ...OBJECT, Body: createReadStream(source) })),
  },
  listing: {
    theirs: (baseUrl) => new Octokit({ auth: "dummy", baseUrl }).paginate(...LISTING),
    ours: async (baseUrl) =>
      orThrow(await createGitHub({ auth: "dummy", baseUrl }).paginate(...LISTING, { concurrency: 8 })),
  },
};

serveJobs({
  async run(job: string, way: "theirs" | "ours", url: string, source: string): Promise<Cost> {
    const copy = `${source}.copy`;
    globalThis.gc?.();
    const [startedAt, cpuBefore] = [performance.now(), process.cpuUsage()];
    const value = await JOBS[job]?.[way](url, source, copy);
    const [ms, { user, system }] = [performance.now() - startedAt, process.cpuUsage(cpuBefore)];
    if (job === "listing") assert.equal(Object(value).length, 4_000);
    if (job === "download") assert.ok(readFileSync(copy).equals(readFileSync(source)));
    rmSync(copy, { force: true });
    return { ms, cpuMs: (user + system) / 1000 };
  },
});
