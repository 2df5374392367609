import type { CallError, IntegrationTask } from "@org/integration-core";
import { invalidInput, peek, type Input, type Plan } from "@org/integration-core/adapter";
import { commandFor, nameOfCommand, operationNamed, type SdkCommand } from "../schema/operations.js";
import type { PresignOptions } from "./call-options.js";
import type { S3Runner } from "./call.js";
import { checkInput } from "./check-input.js";
import type { S3Connection } from "./connect.js";
import { explain } from "./explain.js";

const WEEK_IN_SECONDS = 604_800;

function planSigning(
  command: SdkCommand,
  options: PresignOptions | undefined,
  input: Input,
  connection: S3Connection,
): Plan<string> {
  const operation = operationNamed(nameOfCommand(command) ?? "");
  checkInput(operation, input);
  const { expiresIn = 900, signingDate, signableHeaders, unhoistableHeaders } = options ?? {};
  if (!Number.isInteger(expiresIn) || expiresIn < 1 || expiresIn > WEEK_IN_SECONDS)
    throw invalidInput("expiresIn", `must be whole seconds from 1 to ${WEEK_IN_SECONDS}.`);
  if (/(^|\/)\.\.?(\/|$)/.test(String(input.Key)))
    throw invalidInput("Key", 'holds a "." or ".." segment, which whoever opens the URL would resolve to another key.');
  const signing = {
    expiresIn,
    ...(signingDate && { signingDate }),
    ...(signableHeaders && { signableHeaders }),
    ...(unhoistableHeaders && { unhoistableHeaders }),
  };
  return {
    effect: "read",
    line: "none",
    async attempt(attempt) {
      // Loaded on first use, since most services never presign.
      const { getSignedUrl } = await import("@aws-sdk/s3-request-presigner");
      const client = connection.clientFor(input.Bucket, attempt);
      // SAFETY: the presigner may come from another SDK release, whose types differ only in name.
      return getSignedUrl(client as never, commandFor(operation, { ...input }, command) as never, signing).catch(
        (thrown: unknown) => {
          throw attempt.fail(explain(thrown, attempt, connection.isExtended));
        },
      );
    },
  };
}

export function presign(
  runner: S3Runner,
  command: SdkCommand,
  options: PresignOptions | undefined,
): IntegrationTask<string, CallError> {
  return runner.call("presign", peek(command, "input"), options, (input, connection) =>
    planSigning(command, options, input, connection),
  );
}
