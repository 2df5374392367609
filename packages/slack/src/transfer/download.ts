import type { CallError, CallOptions, IntegrationTask } from "@org/integration-core";
import {
  cutBody,
  Halt,
  orThrow,
  peek,
  quietStream,
  readResponse,
  saveTo,
  type Attempt,
  type Runner,
  type Sink,
} from "@org/integration-core/adapter";
import type { SlackConnection } from "../request/connect.js";
import { getFile, type FileReply } from "./get-file.js";

export interface SlackFileOptions extends CallOptions {
  /** In place of the client's. */
  readonly token?: string | undefined;
}

export interface SlackDownload {
  /** In bytes. */
  readonly size: number;
  readonly contentType: string | undefined;
}

type SlackRunner = Runner<SlackConnection>;

const CHANGED = { kind: "Conflict", message: "the file changed during the download." } as const;

/** Writes a file to a sink, over as many replies as it takes. Each starts from the top, so what was written is compared and skipped. */
function writerTo(sink: Sink): (attempt: Attempt, reply: FileReply) => Promise<SlackDownload> {
  const { crc32 } = process.getBuiltinModule("node:zlib");
  let writtenSum = 0;

  return async (attempt, { response, checkSize }) => {
    let [skip, skippedSum] = [sink.written, 0];
    attempt.progress();
    try {
      for await (const chunk of response.body ?? []) {
        attempt.signal.throwIfAborted();
        const [old, fresh] = [chunk.subarray(0, skip), chunk.subarray(skip)];
        if (old.length > 0) {
          skippedSum = crc32(old, skippedSum);
          skip -= old.length;
          if (skip === 0 && skippedSum !== writtenSum) throw attempt.fail(CHANGED);
        }
        if (fresh.length > 0) {
          writtenSum = crc32(fresh, writtenSum);
          await sink.write(fresh, attempt);
        }
        attempt.progress();
      }
    } catch (thrown) {
      throw thrown instanceof Halt ? thrown : attempt.fail(cutBody(thrown));
    }
    if (skip > 0) throw attempt.fail(CHANGED);
    checkSize(sink.written);
    return { size: sink.written, contentType: response.headers.get("content-type") ?? undefined };
  };
}

export function downloadFile(
  runner: SlackRunner,
  file: unknown,
  to: unknown,
  options: SlackFileOptions | undefined,
): IntegrationTask<SlackDownload, CallError> {
  quietStream(to);
  return runner.job("downloadFile", { file, token: peek(options, "token") }, options, (job) =>
    saveTo(to, job, runner.policy, async (sink) => {
      const write = writerTo(sink);
      return orThrow(
        await runner.call("downloadFile", job.input, job.steps, (input, connection) =>
          getFile(input, connection, write),
        ),
      );
    }),
  );
}

export function readFile(
  runner: SlackRunner,
  file: unknown,
  options: SlackFileOptions | undefined,
): IntegrationTask<Uint8Array, CallError> {
  return runner.call("readFile", { file, token: peek(options, "token") }, options, (input, connection) =>
    getFile(input, connection, async (attempt, { response, checkSize }) => {
      const bytes = new Uint8Array(await (await readResponse(attempt, response, true)).arrayBuffer());
      checkSize(bytes.length);
      return bytes;
    }),
  );
}
