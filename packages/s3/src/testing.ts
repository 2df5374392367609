import { readBaseUrl } from "@org/integration-core/adapter";
import { createMock, type DeepPartial, type Mock, type MockNow } from "@org/integration-core/testing";
import { answer } from "./mock/answer.js";
import { complain, fail } from "./mock/failures.js";
import { locator } from "./mock/locator.js";
import { readRequest } from "./mock/read-request.js";
import { seed, type S3Seed } from "./mock/seed.js";
import { newState } from "./mock/state.js";
import { operationNames } from "./schema/operations.js";
import type { S3Operations } from "./schema/types.js";

export type { S3Seed };

type Streamed = "Body" | "AnnotationPayload";

/** Every operation by name. In a call a body is bytes, and in a reply it is text or bytes. */
export type S3MockOperations = {
  [Name in keyof S3Operations]: {
    input: {
      [K in keyof S3Operations[Name]["input"]]: K extends Streamed ? Uint8Array : S3Operations[Name]["input"][K];
    };
    output: {
      [K in keyof S3Operations[Name]["output"]]?: K extends Streamed | "Payload"
        ? string | Uint8Array
        : DeepPartial<S3Operations[Name]["output"][K]>;
    };
  };
};

export type S3Mock = Mock<S3MockOperations, S3Seed>;

/**
 * An S3 for msw, with state: Amazon's hosts unless `endpoint` is given. The raw SDK works against it too.
 * @example
 * const mock = mockS3();
 * const server = setupServer(...mock.handlers);
 * mock.seed({ buckets: [{ name: "reports" }] });
 */
export function mockS3(
  options: { readonly endpoint?: string | undefined; readonly now?: MockNow | undefined } = {},
): S3Mock {
  const locate = locator(readBaseUrl("endpoint", options.endpoint));
  return createMock({
    owns: (url) => locate(url) !== undefined,
    read: (request) => readRequest(request, locate(new URL(request.url)) ?? {}),
    nameOf: (name) => operationNames().find((each) => each === name),
    newState: () => newState(options.now),
    seed: (state, given: S3Seed) => state.sequence.seeding(() => seed(state, given)),
    answer,
    fail,
    complain,
  });
}
