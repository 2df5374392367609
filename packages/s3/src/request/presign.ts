import type { CallError, IntegrationTask } from "@org/integration-core";
import { invalidInput, peek, peekFields, type Input, type Plan } from "@org/integration-core/adapter";
import { commandFor, nameOfCommand, operationNamed, type SdkCommand } from "../schema/operations.js";
import type { PresignOptions, S3CallOptions } from "./call-options.js";
import type { S3Runner } from "./call.js";
import { checkInput } from "./check-input.js";
import type { S3Connection } from "./connect.js";
import { explain } from "./explain.js";

/** The options of the SDK's `createPresignedPost`. */
export interface PresignPostInput {
  readonly Bucket: string;
  /** If it ends in `${filename}`, the browser may choose the rest of the key. */
  readonly Key: string;
  readonly Conditions?:
    | readonly (
        | Readonly<Record<string, string>>
        | readonly ["eq" | "starts-with", string, string]
        | readonly ["content-length-range", number, number]
      )[]
    | undefined;
  readonly Fields?: Readonly<Record<string, string>> | undefined;
  /** Seconds, a week at most. Default 3,600. */
  readonly Expires?: number | undefined;
}

/** A form for a browser to post: `fields` first, and then the file as `file`. */
export interface PresignedPost {
  url: string;
  fields: Record<string, string>;
}

const WEEK_IN_SECONDS = 604_800;

function checkLifetime(field: string, seconds: number): void {
  if (!Number.isInteger(seconds) || seconds < 1 || seconds > WEEK_IN_SECONDS)
    throw invalidInput(field, `must be whole seconds from 1 to ${WEEK_IN_SECONDS}.`);
}

/** Signing sends nothing to the store, but may have to fetch credentials. */
function signing<T>(bucket: unknown, connection: S3Connection, sign: (client: never) => Promise<T>): Plan<T> {
  return {
    effect: "read",
    line: "none",
    attempt: (attempt) =>
      // SAFETY: the signer may come from another SDK release, whose types differ only in name.
      sign(connection.clientFor(bucket, attempt) as never).catch((thrown: unknown) => {
        throw attempt.fail(explain(thrown, attempt, connection.isExtended));
      }),
  };
}

function planUrl(
  command: SdkCommand,
  options: PresignOptions | undefined,
  input: Input,
  connection: S3Connection,
): Plan<string> {
  const operation = operationNamed(nameOfCommand(command) ?? "");
  checkInput(operation, input);
  const { expiresIn = 900, signingDate, signableHeaders, unhoistableHeaders } = options ?? {};
  checkLifetime("expiresIn", expiresIn);
  if (/(^|\/)\.\.?(\/|$)/.test(String(input.Key)))
    throw invalidInput("Key", 'holds a "." or ".." segment, which whoever opens the URL would resolve to another key.');
  const settings = {
    expiresIn,
    ...(signingDate && { signingDate }),
    ...(signableHeaders && { signableHeaders }),
    ...(unhoistableHeaders && { unhoistableHeaders }),
  };
  return signing(input.Bucket, connection, async (client) => {
    // Loaded on first use, since most services never presign.
    const { getSignedUrl } = await import("@aws-sdk/s3-request-presigner");
    return getSignedUrl(client, commandFor(operation, { ...input }, command) as never, settings);
  });
}

function planForm(input: Input, connection: S3Connection): Plan<PresignedPost> {
  const { Bucket, Key, Conditions, Fields, Expires } = input;
  checkInput(operationNamed("putObject"), { Bucket, Key });
  if (Expires !== undefined) checkLifetime("Expires", Number(Expires));
  if (Conditions !== undefined && !Array.isArray(Conditions)) throw invalidInput("Conditions", "must be an array.");
  const [notText] = Object.entries(peekFields(Fields)).find(([, value]) => typeof value !== "string") ?? [];
  if (notText !== undefined) throw invalidInput(`Fields.${notText}`, "must be a string.");
  return signing(Bucket, connection, async (client) => {
    const { createPresignedPost } = await import("@aws-sdk/s3-presigned-post");
    // SAFETY: each member was checked above.
    return createPresignedPost(client, input as never);
  });
}

export function presign(
  runner: S3Runner,
  command: SdkCommand,
  options: PresignOptions | undefined,
): IntegrationTask<string, CallError> {
  return runner.call("presign", peek(command, "input"), options, (input, connection) =>
    planUrl(command, options, input, connection),
  );
}

export function presignPost(
  runner: S3Runner,
  input: unknown,
  options: S3CallOptions | undefined,
): IntegrationTask<PresignedPost, CallError> {
  return runner.call("presignPost", input, options, planForm);
}
