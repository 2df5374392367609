import { errorFromJSON } from "@org/integration-core";
import { createRunner, type Failure, type Reply } from "@org/integration-core/adapter";
import fc from "fast-check";
import { expect, test } from "vitest";
import { classify as github } from "../../../packages/github/src/reply/classify.js";
import { classify as s3 } from "../../../packages/s3/src/reply/classify.js";
import { classify as slack } from "../../../packages/slack/src/reply/classify.js";

const words = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.constantFrom(
    "0",
    "-1",
    "1e999",
    "9".repeat(400),
    "true",
    "constructor",
    "__proto__",
    "a\r\nb",
    "RATE_LIMITED",
    "API rate limit",
    "ratelimited",
    "SlowDown",
    "&#x110000;",
    "Thu, 01 Jan 1970 00:00:00 GMT",
  ),
);
const headerName = fc.constantFrom(
  "retry-after",
  "date",
  "content-type",
  "x-ratelimit-remaining",
  "x-ratelimit-reset",
  "x-ratelimit-resource",
  "x-github-sso",
  "x-accepted-oauth-scopes",
  "x-amz-bucket-region",
  "x-amz-request-id",
);
const key = fc.constantFrom(
  "ok",
  "error",
  "errors",
  "message",
  "messages",
  "code",
  "type",
  "field",
  "data",
  "needed",
  "response_metadata",
  "extensions",
);
const body = fc.oneof(
  words,
  fc
    .dictionary(key, fc.anything({ key, values: [words, fc.boolean(), fc.integer(), fc.constant(null)], maxDepth: 3 }))
    .map((value) => JSON.stringify(value)),
  fc
    .array(fc.tuple(fc.constantFrom("Code", "Message", "Region", "RequestId"), words))
    .map((fields) => `<Error>${fields.map(([name, text]) => `<${name}>${text}</${name}>`).join("")}</Error>`),
);
const reply = fc.record({
  status: fc.oneof(fc.integer({ min: 100, max: 999 }), fc.constantFrom(200, 403, 422, 429, 503)),
  headers: fc.array(fc.tuple(headerName, words)).map((entries) => new Map<string, string>(entries)),
  body,
});

test.each(Object.entries({ github, slack, s3 }))(
  "%s's classify gives a valid error for any reply",
  async (name, classify: (reply: Reply) => Failure) => {
    const valid = fc.asyncProperty(reply, async (each) => {
      const failure = classify(each);
      expect(failure.retryAfterMs ?? 0).toSatisfy((ms: number) => Number.isFinite(ms) && ms >= 0);
      const runner = createRunner(
        { name, title: name, classify, connect: () => ({ credential: "", secrets: [] }) },
        { policy: { retry: false } },
      );
      const result = await runner.call("op", {}, undefined, () => ({
        effect: "write",
        attempt: (attempt) => Promise.reject(attempt.fail(failure)),
      }));
      const error = result.match({ Ok: () => expect.unreachable(), Err: (found) => found });
      expect(error.kind).toBe(failure.kind);
      expect(error.message).toMatch(/^[^\n\r\u2028\u2029]+$/);
      expect(JSON.stringify(errorFromJSON(JSON.stringify(error)))).toBe(JSON.stringify(error));
    });
    await fc.assert(valid, { seed: 3, numRuns: 1_500 });
  },
);
