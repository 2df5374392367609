import { peekFields } from "@org/integration-core/adapter";
import { parseAmzDate } from "../request/parse-amz-date.js";
import { operationNamed } from "../schema/operations.js";
import { buckets } from "./buckets.js";
import { Refusal } from "./failures.js";
import { multipart } from "./multipart.js";
import { objects } from "./objects.js";
import type { S3Request } from "./read-request.js";
import type { Handlers, State } from "./state.js";
import { writeResponse } from "./write-response.js";

const HANDLERS: Handlers = { ...buckets, ...objects, ...multipart };

function admit({ keys }: State, { operation, headers, query }: S3Request): void {
  if (parseAmzDate(query.get("X-Amz-Date")) + Number(query.get("X-Amz-Expires")) * 1000 < Date.now())
    throw new Refusal(403, "AccessDenied", "Request has expired");
  if (keys.size === 0) return;
  const key = (query.get("X-Amz-Credential") ?? headers.get("authorization")?.split("Credential=")[1])?.split("/")[0];
  if (key !== undefined && !keys.has(key)) throw new Refusal(403, "InvalidAccessKeyId", "The access key is not known.");
  if (key === undefined || keys.get(key)?.includes(operation) === false)
    throw new Refusal(403, "AccessDenied", "Access Denied");
}

export async function answer(
  state: State,
  request: S3Request,
  replied: (() => Promise<unknown>) | undefined,
): Promise<Response | undefined> {
  const { operation, input } = request;
  try {
    admit(state, request);
    const handler = replied ?? HANDLERS[operation];
    return handler && writeResponse(operationNamed(operation), peekFields(await handler({ state, input })));
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown.toResponse(request);
    throw thrown;
  }
}
