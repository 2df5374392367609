import { Readable } from "node:stream";
import type { CallError, IntegrationTask } from "@org/integration-core";
import { Halt, invalidInput, isStream, peek, peekText, readBody, type Attempt } from "@org/integration-core/adapter";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { chunksOf } from "../reply/response-body.js";
import type { ReadJsonOptions, ReadTextOptions, S3CallOptions } from "../request/call-options.js";
import type { S3Runner } from "../request/call.js";
import { plan, type Output } from "../request/plan.js";
import { operationNamed } from "../schema/operations.js";
import { withoutContentEncoding } from "./content-encoding.js";
import { checkEncoding, decodeText } from "./decode-text.js";

type Parse<T> = (bytes: Uint8Array, output: Output, attempt: Attempt) => T | Promise<T>;

/** A stub on a wrapped client may give text, bytes, or only one of the SDK's methods. */
async function streamOf(body: unknown): Promise<unknown> {
  if (body === undefined || isStream(body)) return body;
  const transform = peek(body, "transformToByteArray") ?? peek(body, "transformToString");
  return Readable.from([Buffer.from(typeof transform === "function" ? await transform.call(body) : body)]);
}

/** `prepare` checks the options before anything is sent. */
function read<T>(
  runner: S3Runner,
  input: unknown,
  options: S3CallOptions | undefined,
  prepare: () => Parse<T>,
): IntegrationTask<T, CallError> {
  return runner.call("getObject", input, options, (copy, connection) => {
    const parse = prepare();
    const consume = async (output: Output, attempt: Attempt): Promise<T> => {
      const chunks = chunksOf(await streamOf(output.Body));
      return parse(
        attempt.reply ? await readBody(attempt, attempt.reply, () => chunks.next(), true) : new Uint8Array(),
        output,
        attempt,
      );
    };
    return plan(operationNamed("getObject"), copy, connection, { consume });
  });
}

function textParser(options: ReadTextOptions | undefined): Parse<string> {
  const encoding = checkEncoding(options?.encoding);
  return async (stored, output, attempt) => {
    const bytes = await withoutContentEncoding(attempt, stored, peekText(output, "ContentEncoding"));
    return decodeText(bytes, encoding, peekText(output, "ContentType"));
  };
}

function parseDocument(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    // The engine's message quotes the content, which may be private.
    const reason = (peekText(thrown, "message") ?? "")
      .replace(/, (\.\.\.)?".*/s, "")
      .replace(/^".*/s, "it is not a JSON value");
    throw new Halt({
      kind: "HttpException",
      code: "InvalidJson",
      message: `the object is not valid JSON: ${text.trim() ? reason : "it is empty"}.`,
    });
  }
}

async function validate(schema: StandardSchemaV1, value: unknown): Promise<unknown> {
  const result = await schema["~standard"].validate(value);
  if (!result.issues) return result.value;
  const issues = result.issues.slice(0, 100).map(({ path = [], message }) => ({
    path: path.map((part) => String(typeof part === "object" ? part.key : part)).join("."),
    message,
  }));
  const first = issues[0] ? `${issues[0].path || "the value"}: ${issues[0].message}` : "";
  throw new Halt({
    kind: "HttpException",
    code: "SchemaMismatch",
    message: `the object does not match the schema. ${first}`,
    details: { issues },
  });
}

export function readBytes(
  runner: S3Runner,
  input: unknown,
  options: S3CallOptions | undefined,
): IntegrationTask<Uint8Array, CallError> {
  // A copy, because a chunk shares its memory with whatever else came over the socket.
  return read(runner, input, options, () => (bytes) => new Uint8Array(bytes));
}

export function readText(
  runner: S3Runner,
  input: unknown,
  options: ReadTextOptions | undefined,
): IntegrationTask<string, CallError> {
  return read(runner, input, options, () => textParser(options));
}

export function readJson(
  runner: S3Runner,
  input: unknown,
  options: ReadJsonOptions | undefined,
): IntegrationTask<unknown, CallError> {
  return read(runner, input, options, () => {
    const schema = options?.schema;
    if (
      peek(options, "~standard") ||
      (schema !== undefined && typeof peek(schema, "~standard", "validate") !== "function")
    ) {
      throw invalidInput("schema", "must be a Standard Schema, passed as { schema }.");
    }
    const toText = textParser(options);
    return async (bytes, output, attempt) => {
      const value = parseDocument(await toText(bytes, output, attempt));
      return schema ? validate(schema, value) : value;
    };
  });
}
