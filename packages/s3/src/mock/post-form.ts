import { parseJson, peekFields, peekList, peekText } from "@org/integration-core/adapter";
import type { Output } from "../request/plan.js";
import { Refusal } from "./failures.js";
import type { PostForm, S3Request } from "./request.js";
import { checkSignature } from "./signature.js";
import type { State } from "./state.js";
import { STORE_HEADERS } from "./write-response.js";
import { escapeXml, XML_DECLARATION } from "./xml.js";

const NEEDS_NO_CONDITION = /^(policy|x-amz-signature|bucket|x-ignore-.*)$/;

const denied = (reason: string): Refusal => new Refusal(403, "AccessDenied", `Invalid according to Policy: ${reason}`);

/** S3 reads no field after the file. */
export async function readForm(request: Request): Promise<PostForm> {
  const fields = new Map<string, string>();
  for (const [name, value] of await request.formData()) {
    const isText = typeof value === "string";
    if (name.toLowerCase() !== "file") {
      fields.set(name.toLowerCase(), isText ? value : await value.text());
      continue;
    }
    const key = fields.get("key");
    if (key)
      fields.set(
        "key",
        key.replaceAll("${filename}", () => (isText ? "" : value.name)),
      );
    return { fields, file: isText ? Buffer.from(value) : Buffer.from(await value.arrayBuffer()) };
  }
  return { fields, file: undefined };
}

function checkSize(size: number, least: unknown, most: unknown): void {
  if (size < Number(least))
    throw new Refusal(400, "EntityTooSmall", "Your proposed upload is smaller than the minimum allowed size");
  if (size > Number(most))
    throw new Refusal(400, "EntityTooLarge", "Your proposed upload exceeds the maximum allowed size");
}

export function checkForm(state: State, { fields, file }: PostForm, bucket: string): void {
  if (!fields.get("key") || !file)
    throw new Refusal(400, "InvalidArgument", "A POST needs a key, and after it a file.");
  const encoded = fields.get("policy");
  if (encoded === undefined) throw new Refusal(403, "AccessDenied", "Access Denied");
  checkSignature(state, fields.get("x-amz-credential") ?? "", encoded, fields.get("x-amz-signature"));
  const policy = parseJson(Buffer.from(encoded, "base64").toString());
  const expiry = Date.parse(peekText(policy, "expiration") ?? "");
  if (Number.isNaN(expiry)) throw new Refusal(400, "InvalidPolicyDocument", "Invalid Policy: it needs an expiration.");
  if (expiry < state.sequence.now(expiry)) throw denied("Policy expired.");

  const conditions = peekList(policy, "conditions").flatMap((condition): unknown[][] =>
    Array.isArray(condition) ? [condition] : Object.entries(peekFields(condition)).map((pair) => ["eq", ...pair]),
  );
  const covered = new Set<string>();
  for (const [test, subject, wanted] of conditions) {
    if (test === "content-length-range") {
      checkSize(file.length, subject, wanted);
      continue;
    }
    const name = String(subject).replace(/^\$/, "").toLowerCase();
    const value = name === "bucket" ? bucket : (fields.get(name) ?? "");
    const holds = test === "starts-with" ? value.startsWith(String(wanted)) : value === wanted;
    if (!holds) throw denied(`Policy Condition failed: ${JSON.stringify([test, subject, wanted])}`);
    covered.add(name);
  }
  const extra = [...fields.keys()].find((name) => !covered.has(name) && !NEEDS_NO_CONDITION.test(name));
  if (extra) throw denied(`Extra input fields: ${extra}`);
}

export function formResponse({ fields }: PostForm, { url, input }: S3Request, output: Output): Response {
  const [Bucket, Key, ETag] = [String(input.Bucket), String(input.Key), peekText(output, "ETag") ?? ""];
  const Location = `${url.origin}${url.pathname.replace(/\/$/, "")}/${encodeURIComponent(Key)}`;
  const headers = new Headers({ ...STORE_HEADERS, etag: ETag, location: Location });
  if (typeof output.VersionId === "string") headers.set("x-amz-version-id", output.VersionId);
  const redirect = fields.get("success_action_redirect") ?? "";
  if (URL.canParse(redirect)) {
    const to = new URL(redirect);
    for (const [name, value] of Object.entries({ bucket: Bucket, key: Key, etag: ETag }))
      to.searchParams.append(name, value);
    headers.set("location", to.href);
    return new Response(null, { status: 303, headers });
  }
  const status = fields.get("success_action_status");
  if (status !== "201") return new Response(null, { status: status === "200" ? 200 : 204, headers });
  const elements = Object.entries({ Location, Bucket, Key, ETag }).map(
    ([name, value]) => `<${name}>${escapeXml(value)}</${name}>`,
  );
  headers.set("content-type", "application/xml");
  return new Response(`${XML_DECLARATION}<PostResponse>${elements.join("")}</PostResponse>`, { status: 201, headers });
}
