import { peek } from "@org/integration-core/adapter";
import type { S3Adapter } from "./client.js";
import { listingNames, paginate } from "./listing/paginate.js";
import { waitUntil } from "./listing/wait-until.js";
import type { S3CallOptions, S3ListOptions, WaitOptions } from "./request/call-options.js";
import { call, type S3Runner } from "./request/call.js";
import { presign, presignPost } from "./request/presign.js";
import { nameOfCommand, operationNames, upperFirst, type SdkCommand } from "./schema/operations.js";
import { deleteMany } from "./transfer/delete-many.js";
import { download } from "./transfer/download.js";
import { readBytes, readJson, readText } from "./transfer/read.js";
import { upload } from "./transfer/upload.js";

type Helper = (runner: S3Runner, ...args: never[]) => unknown;

const waiter =
  (thing: "Bucket" | "Object", exists: boolean): Helper =>
  (runner, input: unknown, options: WaitOptions) =>
    waitUntil(runner, thing, exists, input, options);

let helpers: Readonly<Record<string, Helper>> | undefined;

const allHelpers = (): Readonly<Record<string, Helper>> =>
  (helpers ??= {
    ...Object.fromEntries(
      operationNames().map((name): [string, Helper] => [
        name,
        (runner, input: unknown, options: S3CallOptions) => call(runner, name, input, options),
      ]),
    ),
    ...Object.fromEntries(
      listingNames().map((name): [string, Helper] => [
        `paginate${upperFirst(name)}`,
        (runner, input: unknown, options: S3ListOptions) => paginate(runner, name, input, options),
      ]),
    ),
    send: (runner, command: SdkCommand, options: S3CallOptions) =>
      call(runner, nameOfCommand(command) ?? "send", peek(command, "input"), options, command),
    readBytes,
    readText,
    readJson,
    download,
    upload,
    presign,
    presignPost,
    deleteMany,
    waitUntilBucketExists: waiter("Bucket", true),
    waitUntilBucketNotExists: waiter("Bucket", false),
    waitUntilObjectExists: waiter("Object", true),
    waitUntilObjectNotExists: waiter("Object", false),
    destroy: (runner) => runner.close(),
  });

export function surface(runner: S3Runner): S3Adapter {
  const methods = Object.entries(allHelpers()).map(([name, helper]) => [name, helper.bind(undefined, runner)]);
  // SAFETY: the names come from the SDK's exports at run time, and `S3Adapter` takes the same names from its types.
  return Object.fromEntries(methods) as S3Adapter;
}
