import type { CallOptions, ListOptions } from "@org/integration-core";
import { lazyShape, type Runner } from "@org/integration-core/adapter";
import type { SlackClient } from "./client.js";
import { paginate } from "./listing/paginate.js";
import { messageOnce } from "./once/once-plan.js";
import { operationOf } from "./request/check-input.js";
import type { SlackConnection } from "./request/connect.js";
import { families, type Family } from "./request/methods.js";
import { plan } from "./request/plan.js";
import { chatStream } from "./transfer/chat-stream.js";
import { downloadFile, readFile, type SlackFileOptions } from "./transfer/download.js";
import { upload } from "./transfer/upload.js";

type SlackRunner = Runner<SlackConnection>;

const nameOf = (method: unknown): string => (typeof method === "string" ? method : "");

function apiCall(runner: SlackRunner, method: string, args: unknown, options: CallOptions | undefined): unknown {
  if (method === "files.uploadV2") return upload(runner, args, options);
  return runner.call(operationOf(method), args, options, (input, connection) => {
    const request = plan(method, input, connection);
    const isKeyed = options?.once !== undefined && method === "chat.postMessage";
    return isKeyed ? { ...request, once: () => messageOnce(input, connection) } : request;
  });
}

function methodsOf(runner: SlackRunner, family: Family, prefix: string): object {
  const members = Object.entries(family).map(([name, nested]) => {
    const method = `${prefix}.${name}`;
    if (nested) return [name, methodsOf(runner, nested, method)];
    return [name, (args: unknown, options?: CallOptions) => apiCall(runner, method, args, options)];
  });
  return Object.fromEntries(members);
}

// A family is built on first use, with plain properties that test tools can stub.
const clientOf = lazyShape<SlackRunner>(
  () => Object.keys(families()),
  (runner, name) => methodsOf(runner, families()[name] ?? {}, name),
);

export function surface(runner: SlackRunner): SlackClient {
  const client = Object.assign(clientOf(runner), {
    apiCall: (method: unknown, args: unknown, options?: CallOptions) => apiCall(runner, nameOf(method), args, options),
    paginate: (method: unknown, args: unknown, options?: ListOptions) =>
      paginate(runner, nameOf(method), args, options),
    filesUploadV2: (args: unknown, options?: CallOptions) => upload(runner, args, options),
    readFile: (file: unknown, options?: SlackFileOptions) => readFile(runner, file, options),
    downloadFile: (file: unknown, to: unknown, options?: SlackFileOptions) => downloadFile(runner, file, to, options),
    chatStream: (args: unknown) => chatStream(runner, args),
  });
  // SAFETY: the names come from WebClient at run time, and `SlackClient` takes the same names from its types.
  return client as unknown as SlackClient;
}
