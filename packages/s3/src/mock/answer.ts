import { peekFields } from "@org/integration-core/adapter";
import { refuseMembers } from "@org/integration-core/testing";
import { operationNamed } from "../schema/operations.js";
import { buckets } from "./buckets.js";
import type { Context, Handlers } from "./context.js";
import { Refusal } from "./failures.js";
import { listings } from "./listings.js";
import { multipart } from "./multipart.js";
import { objects } from "./objects.js";
import { checkForm, formResponse } from "./post-form.js";
import { REFUSED } from "./refused.js";
import type { S3Request } from "./request.js";
import { checkPresigned } from "./signature.js";
import type { State } from "./state.js";
import { tagging } from "./tagging.js";
import { writeResponse } from "./write-response.js";

export const HANDLERS: Handlers = { ...buckets, ...listings, ...objects, ...multipart, ...tagging };

function admit(state: State, request: S3Request): void {
  const { operation, headers, query, form, input } = request;
  const credential =
    form?.fields.get("x-amz-credential") ??
    query.get("X-Amz-Credential") ??
    headers.get("authorization")?.split("Credential=")[1];
  const known = state.credentials.get(credential?.split("/")[0] ?? "");
  const isGuarded = state.credentials.size > 0;
  if (isGuarded && credential && !known) throw new Refusal(403, "InvalidAccessKeyId", "The access key is not known.");
  if (query.has("X-Amz-Signature")) checkPresigned(state, request);
  if (form) checkForm(state, form, String(input.Bucket));
  if (isGuarded && (!known || known.allow?.includes(operation) === false))
    throw new Refusal(403, "AccessDenied", "Access Denied");
}

export async function answer(
  state: State,
  request: S3Request,
  replied: (() => Promise<unknown>) | undefined,
): Promise<Response | undefined> {
  const { operation, input, url, form } = request;
  try {
    admit(state, request);
    // The input was read by this operation's schema, so it has the handler's type.
    const handler: ((context: Context<unknown>) => unknown) | undefined = replied ?? Reflect.get(HANDLERS, operation);
    if (!handler) return undefined;
    if (!replied) refuseMembers(input, REFUSED);
    const output = peekFields(await handler({ state, input, url }));
    return form ? formResponse(form, request, output) : writeResponse(operationNamed(operation), output);
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown.toResponse(request);
    throw thrown;
  }
}
