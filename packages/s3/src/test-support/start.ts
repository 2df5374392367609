import { runScript, scratchFolder as newScratch, serve, xml, type Script } from "@org/fault-server";
import "@org/integration-core/vitest";
import { onTestFinished } from "vitest";
import { createS3, type S3Options } from "../index.js";
import { operationNamed } from "../schema/operations.js";
import type { Member } from "../schema/shape.js";

export const MiB = 2 ** 20;
export const OBJECT = { Bucket: "acme", Key: "a.txt" };
export const KEYS = { accessKeyId: "DUMMYKEYID", secretAccessKey: "DUMMYSECRET" };
export const BASE = { region: "us-east-1", credentials: KEYS, forcePathStyle: true };
export const RETRY = { retry: { baseDelayMs: 1 } };

export const s3Error = (status: number, code: string, more = "", headers = {}) =>
  xml(`<?xml version="1.0"?>\n<Error><Code>${code}</Code>${more}</Error>\n`, status, headers);

/** A client over a scripted server, with retries off unless the options say otherwise. */
export async function start(script: Script, options: S3Options = {}) {
  const server = await serve(script);
  return Object.assign(server, {
    s3: createS3({ ...BASE, endpoint: server.url, ...options, policy: { retry: false, ...options.policy } }),
  });
}

/** Runs `source` in a process of its own, with `s3`, `OBJECT` and `Readable` in scope. */
export function inChild(endpoint: string, source: string) {
  return runScript(`
    import { Readable } from "node:stream";
    import { createS3 } from "@org/integration-s3";
    const s3 = createS3(${JSON.stringify({ ...BASE, endpoint, policy: { retry: false, idleTimeoutMs: 500 } })});
    const OBJECT = ${JSON.stringify(OBJECT)};
    ${source}`);
}

export function scratchFolder() {
  const scratch = newScratch();
  onTestFinished(() => scratch[Symbol.dispose]());
  return scratch.path;
}

function sample({ name, shape }: Member): unknown {
  if (shape.type === "structure") return required(shape.members);
  if (shape.type === "list") return [sample(shape.item)];
  return name === "CopySource"
    ? "acme/from"
    : ({ number: 1, boolean: true, date: new Date(0) }[shape.type as string] ?? "acme");
}

const required = (members: readonly Member[]) =>
  Object.fromEntries(members.filter((member) => member.required).map((member) => [member.name, sample(member)]));

/** An input with each member that the operation requires. */
export const validInput = (name: string) => required(operationNamed(name).input);
