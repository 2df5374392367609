import type { S3Client } from "@aws-sdk/client-s3";
import { isStream, peekText, type Attempt, type Failure, type Input, type Plan } from "@org/integration-core/adapter";
import { classify } from "../reply/classify.js";
import { safeReadable } from "../reply/response-body.js";
import { selectEvents } from "../reply/select-events.js";
import { commandFor, type Operation, type SdkCommand } from "../schema/operations.js";
import { checkHeaders } from "./check-headers.js";
import { checkInput } from "./check-input.js";
import type { S3Connection } from "./connect.js";
import { addMd5, demandsMd5 } from "./content-md5.js";
import { effectOf } from "./effect.js";
import { endpointHint } from "./endpoint-hint.js";
import { explain } from "./explain.js";
import { parseAmzDate } from "./parse-amz-date.js";
import { streamedInput } from "./request-body.js";
import { scopesOf } from "./scopes.js";
import { targetOf } from "./target.js";
import { EXCHANGE, type Exchange } from "./transport.js";

export type Output = Record<string, unknown>;

/** Ways to vary a request. */
export interface Variation<T> {
  /** The caller's command, for its middleware. */
  readonly original?: SdkCommand | undefined;
  /** More members for this attempt. */
  readonly members?: (() => Input) | undefined;
  /** Reads the output inside the attempt, so that a failure is retried. */
  readonly consume: (output: Output, attempt: Attempt, exchange: Exchange) => T | Promise<T>;
  /** `consume` checks the body against the reply's checksum, so the SDK must not. */
  readonly checksBody?: boolean;
}

// The SDK's cached stack shares one context between calls, which holds these buckets' own signing details.
const SPECIAL_BUCKET = /^arn:|--[a-z]+-s3$/;
const TRANSFERS = /^((get|put)Object|uploadPart|(create|complete)MultipartUpload)$/;
const STALE_CREDENTIALS = new Set(["ExpiredToken", "TokenRefreshRequired", "InvalidToken", "InvalidAccessKeyId"]);

// The SDK gives these a checksum by default, though they do not need one.
const OPTIONAL_CHECKSUM = /^(putObject(Annotation)?|uploadPart|restoreObject|putBucket(Abac|AccelerateConfiguration))$/;

/** Keeps the SDK's default checksum on a body that is in memory. Buckets with Object Lock demand one. */
function withChecksum({ name }: Operation, input: Input, connection: S3Connection): Input {
  if (!connection.addsChecksum || !OPTIONAL_CHECKSUM.test(name)) return input;
  if (Object.keys(input).some((member) => member.startsWith("Checksum") && input[member])) return input;
  const { ChecksumAlgorithm: _unset, ...rest } = input;
  return { ChecksumAlgorithm: "CRC32", ...rest };
}

/** Any options, even none, make the SDK build a stack for this call alone. */
const sendOwn = (client: S3Client, command: SdkCommand, needsOwnStack: boolean): Promise<object> =>
  needsOwnStack ? client.send(command, {}) : client.send(command);

/** Hands out a streamed output made safe. */
export function asOutput({ payload, replyBody }: Operation): Variation<Output>["consume"] {
  return (output, attempt) => {
    const body = payload && output[payload.name];
    if (payload && isStream(body))
      output[payload.name] = replyBody === "events" ? selectEvents(body) : safeReadable(attempt, body);
    return output;
  };
}

/** The plan for any of S3's operations. */
export function plan<T>(
  operation: Operation,
  given: Input,
  connection: S3Connection,
  variation: Variation<T>,
): Plan<T> {
  checkInput(operation, given);
  checkHeaders(operation, given, operation.name === "putObject" && typeof given.Body === "string" && given.Body !== "");
  const streamed = streamedInput(operation, given);
  const input = streamed ? given : withChecksum(operation, given, connection);
  const { Bucket } = input;
  const original = variation.original?.middlewareStack.identify().length ? variation.original : undefined;
  let client: S3Client | undefined;
  let current: Attempt | undefined;
  let hasMd5 = false;

  async function send(attempt: Attempt): Promise<T> {
    const used = (client = connection.clientFor(Bucket, attempt));
    current = attempt;
    const exchange: Exchange = { attempt, operation, checksums: variation.checksBody ? {} : undefined };
    const members = { ...input, ...streamed?.(attempt), ...variation.members?.() };
    // Our key comes first: on Node 20, adding one after a spread takes 30 times as long.
    const command = commandFor(operation, connection.send ? members : { [EXCHANGE]: exchange, ...members }, original);
    hasMd5 = connection.needsMd5.has(operation.name);
    if (hasMd5) addMd5(command);
    const needsOwnStack = original || hasMd5 || SPECIAL_BUCKET.test(String(Bucket));
    let output: Output;
    try {
      output = { ...(await (connection.send?.(command, exchange) ?? sendOwn(used, command, Boolean(needsOwnStack)))) };
    } catch (thrown) {
      throw attempt.fail(explain(thrown, attempt, connection.isExtended || original !== undefined));
    } finally {
      // The cached stack keeps its first command, and would keep that body with it.
      if (!connection.send) Object.assign(command, { input: {} });
    }
    return variation.consume(output, attempt, exchange);
  }

  function heal(failure: Failure): boolean {
    const { kind, code, status, details } = failure;
    if (!hasMd5 && !streamed && demandsMd5(failure)) {
      connection.needsMd5.add(operation.name);
      return true;
    }
    const region = peekText(details, "region");
    if (connection.followsRegions && kind === "InvalidRequest" && region && (status === 301 || status === 400)) {
      connection.moveBucket?.(Bucket, region);
      return true;
    }
    // The reply to a HEAD has no code, and an expired token is then a bare 400.
    const stale = code === undefined ? status === 400 && operation.http[0] === "HEAD" : STALE_CREDENTIALS.has(code);
    if (!stale || !client || connection.hasStaticKeys) return false;
    connection.dropCredentials?.(client);
    return true;
  }

  // Parts that are left behind cost money.
  const isCleanUp = operation.name === "abortMultipartUpload";
  return {
    effect: effectOf(operation.name, input),
    scopes: scopesOf(input),
    pastBreaker: isCleanUp,
    line: isCleanUp ? "front" : undefined,
    isTransfer: TRANSFERS.test(operation.name),
    sockets: connection.sockets.poolFor(Bucket),
    target: targetOf(operation.name, input),
    attempt: send,
    classify: (reply) => {
      const region = /Credential=[^/]*\/\d+\/([^/]+)/.exec(
        peekText(current?.request?.headers, "authorization") ?? "",
      )?.[1];
      return classify(reply, {
        operation: operation.name,
        region,
        signedAt: parseAmzDate(peekText(current?.request?.headers, "x-amz-date")),
      });
    },
    heal,
    isSlow: operation.name === "completeMultipartUpload",
    hint: (failure) => endpointHint(connection.endpoint, Bucket, failure),
  };
}
