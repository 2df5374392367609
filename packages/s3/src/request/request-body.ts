import { statSync } from "node:fs";
import { Readable } from "node:stream";
import {
  ByteSource,
  invalidInput,
  peek,
  sendBytes,
  SLICE_BYTES,
  type Attempt,
  type Input,
} from "@org/integration-core/adapter";
import type { Operation } from "../schema/operations.js";

/** A stream for the SDK that never errors, since the SDK would let that kill the process. The attempt has the failure. */
export function requestStream(attempt: Attempt, source: ByteSource, length: number | undefined): Readable {
  const slices = sendBytes(attempt, source, length);
  return new Readable({
    highWaterMark: SLICE_BYTES,
    read() {
      slices.next().then(
        ({ value }) => this.push(value ?? null),
        () => this.destroy(),
      );
    },
  });
}

/** The length of a file stream that has not been read. */
export function fileLength(body: unknown): number | undefined {
  const path = peek(body, "path");
  if (typeof path !== "string" || peek(body, "bytesRead") !== 0) return undefined;
  try {
    const file = statSync(path);
    const end = Math.min(file.size, Number(peek(body, "end") ?? Infinity) + 1);
    return file.isFile() ? Math.max(0, end - Number(peek(body, "start") ?? 0)) : undefined;
  } catch {
    // The stream fails by itself, and with the better message.
    return 0;
  }
}

/** For a body that is neither text nor a Uint8Array: checks it, and gives the members to send on an attempt. */
export function streamedInput(operation: Operation, input: Input): ((attempt: Attempt) => Input) | undefined {
  const field = operation.input.find(({ shape }) => shape.type === "stream")?.name;
  const body = field && input[field];
  if (!field || body === undefined || body === null || typeof body === "string" || body instanceof Uint8Array)
    return undefined;
  const { length: known } = new ByteSource(field, body);
  const length = input.ContentLength ?? known ?? fileLength(body);
  if (typeof length !== "number" || !Number.isSafeInteger(length) || length < 0) {
    throw invalidInput("ContentLength", "is needed for a stream. For one of unknown length, use s3.upload.");
  }
  return (attempt) => ({ [field]: requestStream(attempt, new ByteSource(field, body), length), ContentLength: length });
}
