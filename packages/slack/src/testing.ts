import { readBaseUrl } from "@org/integration-core/adapter";
import { createMock, type DeepPartial, type Mock } from "@org/integration-core/testing";
import type { SlackOperations } from "./client.js";
import { answer } from "./mock/answer.js";
import { complain, fail } from "./mock/failures.js";
import { readRequest, UPLOAD_PATH } from "./mock/read-request.js";
import { seed, type SlackSeed } from "./mock/seed.js";
import { newState } from "./mock/state.js";
import { isSdkMethod } from "./request/methods.js";

export type { SlackSeed };

/** Every method by name. `"files.uploadV2"` is the step that posts a file's bytes. */
export type SlackMockOperations = {
  [Name in keyof SlackOperations]: Name extends "files.uploadV2"
    ? { input: { file_id: string; data: Uint8Array }; output: undefined }
    : { input: SlackOperations[Name]["args"]; output: DeepPartial<SlackOperations[Name]["response"]> };
};

export type SlackMock = Mock<SlackMockOperations, SlackSeed>;

/**
 * A Slack workspace for msw, with state. It speaks the wire format, so the raw SDK works against it too.
 * @example
 * const mock = mockSlack();
 * const server = setupServer(...mock.handlers);
 * mock.seed({ channels: [{ id: "C123", name: "releases" }] });
 */
export function mockSlack(options: { readonly slackApiUrl?: string | undefined } = {}): SlackMock {
  const apiUrl = `${readBaseUrl("slackApiUrl", options.slackApiUrl) ?? "https://slack.com/api"}/`;
  return createMock({
    owns: (url) => url.href.startsWith(apiUrl),
    read: (request) => readRequest(request, apiUrl),
    nameOf: (method) => (isSdkMethod(method) ? method : undefined),
    newState: () => newState(apiUrl + UPLOAD_PATH),
    seed,
    answer,
    fail,
    complain,
  });
}
