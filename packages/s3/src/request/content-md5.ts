import { createHash } from "node:crypto";
import { peek, type Failure } from "@org/integration-core/adapter";
import type { SdkCommand } from "../schema/operations.js";

/** Older stores know none of the checksums that the SDK sends in its place. */
export const demandsMd5 = ({ status, code, message }: Failure): boolean =>
  status === 400 &&
  (code === "MissingContentMD5" || (code !== "InvalidDigest" && code !== "BadDigest" && /content-md5/i.test(message)));

/** Adds the header before the request is signed, if its body is in memory. */
export function addMd5(command: SdkCommand): void {
  command.middlewareStack.add(
    (next) => (args) => {
      const [body, headers] = [peek(args.request, "body"), peek(args.request, "headers")];
      if (headers instanceof Object && (typeof body === "string" || body instanceof Uint8Array))
        Reflect.set(headers, "content-md5", createHash("md5").update(body).digest("base64"));
      return next(args);
    },
    { step: "build", priority: "low", name: "integrationContentMd5" },
  );
}
