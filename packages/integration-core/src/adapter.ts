export type {
  Attempt,
  Connection,
  Effect,
  OncePlan,
  Plan,
  Read,
  Reply,
  SocketPool,
  StepOptions,
  Vendor,
  WriteTarget,
} from "./contract/adapter.js";
export { failureOf } from "./errors/failure-of.js";
export { Halt, invalidInput, type Failure } from "./errors/failure.js";
export { errorFromThrown, transportFailure, type Thrown } from "./call/error-from-thrown.js";
export { lazyShape } from "./call/lazy-shape.js";
export type { Listing } from "./call/list-pages.js";
export type { Input } from "./call/copy-input.js";
export type { Job } from "./call/job.js";
export { createRunner, type Runner } from "./call/runner.js";
export { amendError } from "./errors/amend-error.js";
export { peek, peekFields, peekList, peekText, peekWords } from "./errors/peek.js";
export { createTenants } from "./tenants/create-tenants.js";
export { ByteSource, checkUnread, isStream, quietStream, type Bytes } from "./wire/byte-source.js";
export type { SafeBody } from "./contract/safe-body.js";
export { sendBytes, SLICE_BYTES, wrongLength } from "./wire/send-bytes.js";
export { readBaseUrl, readToken, trimmed } from "./wire/as-pasted.js";
export { classifyStatus, msUntil, retryAfterMs } from "./wire/classify-status.js";
export { codeTable, type Verdict } from "./wire/code-table.js";
export { saveTo, type Sink } from "./call/save-to.js";
export { wholeNumber } from "./wire/whole-number.js";
export { fetchFor } from "./wire/fetch-for.js";
export { readResponse, sendRequest, type Fetch, type ReadResponse } from "./wire/fetch-reply.js";
export { cutBody, networkFailure } from "./errors/network-failure.js";
export { failTransport, transmit } from "./wire/transmit.js";
export { parseJson } from "./errors/parse-json.js";
export { unpack } from "./wire/unpack.js";
export { BufferedReply, readBody } from "./wire/read-body.js";
export { streamedRequest } from "./wire/streamed-request.js";

// Also in the main entry. With them here, an adapter loads one file of core and not two.
export { integrationError } from "./errors/integration-error.js";
export { isIntegrationError } from "./errors/is-integration-error.js";
export { collect } from "./values/collect.js";
export { orThrow } from "./values/or-throw.js";
export { success } from "./values/success.js";
export { traverse } from "./values/traverse.js";
