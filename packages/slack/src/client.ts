import type { CallError, CallOptions, IntegrationTask, IntegrationValue, ListOptions } from "@org/integration-core";
import type { FilesUploadV2Arguments, Methods, WebAPICallResult, WebClient } from "@slack/web-api";
import type { SlackChatStream } from "./transfer/chat-stream.js";
import type { SlackDownload, SlackFileOptions } from "./transfer/download.js";
import type { SlackFile } from "./transfer/file-location.js";
import type { SlackUploadResult } from "./transfer/upload.js";

/** One of WebClient's methods. */
export interface SlackMethod<Args, Response> {
  (args: Args, options?: CallOptions): IntegrationTask<Response, CallError>;
}

/** One of WebClient's methods that needs no arguments. */
export interface SlackOptionalMethod<Args, Response> {
  (args?: Args, options?: CallOptions): IntegrationTask<Response, CallError>;
}

type Wrapped<T> = T extends (...args: infer Args) => Promise<infer Response>
  ? [] extends Args
    ? SlackOptionalMethod<NonNullable<Args[0]>, Response>
    : SlackMethod<Args[0], Response>
  : {
      readonly [K in keyof T]: K extends "uploadV2"
        ? SlackMethod<FilesUploadV2Arguments, SlackUploadResult>
        : Wrapped<T[K]>;
    };

type Families = { [K in keyof Methods as Methods[K] extends (...args: never) => unknown ? never : K]: Methods[K] };

type Flattened<T, Prefix extends string> = {
  [K in keyof T & string]: T[K] extends (...args: infer Args) => Promise<infer Response>
    ? { name: `${Prefix}${K}`; args: NonNullable<Args[0]>; response: Response }
    : Flattened<T[K], `${Prefix}${K}.`>;
}[keyof T & string];

/** Each method's wire name, with its arguments and response. */
export type SlackOperations = { [M in Flattened<Families, ""> as M["name"]]: M };

type ArgsOf<Name> = Name extends keyof SlackOperations ? SlackOperations[Name]["args"] : Record<string, unknown>;
type ResponseOf<Name> = Name extends keyof SlackOperations ? SlackOperations[Name]["response"] : WebAPICallResult;

/** One page of a listing. */
export type SlackPage<Name> = ResponseOf<Name> & {
  /** On the last page, if Slack has more than it will give. */
  incomplete_results?: boolean;
};

export interface SlackClient extends Wrapped<Families> {
  /** Any method by its name, also one that the SDK does not know. */
  apiCall(
    name: string,
    args?: Record<string, unknown>,
    options?: CallOptions,
  ): IntegrationTask<WebAPICallResult, CallError>;
  /** Fetches each page when it is asked for. A failure is the last item. */
  paginate<Name extends keyof SlackOperations | (string & {})>(
    name: Name,
    args?: ArgsOf<Name>,
    options?: ListOptions,
  ): AsyncIterable<IntegrationValue<SlackPage<Name>, CallError>>;
  /** Only its last step can have an unknown outcome, and that step is never repeated after one. */
  readonly filesUploadV2: SlackMethod<FilesUploadV2Arguments, SlackUploadResult>;
  /** The bytes behind a file's `url_private`, within `maxResponseBytes`. Slack's sign-in page is a failure. */
  readFile(file: SlackFile | string, options?: SlackFileOptions): IntegrationTask<Uint8Array, CallError>;
  /** `readFile` for any size. A path is replaced only when the file is whole; a stream is ended, or destroyed if it got only a part. */
  downloadFile(
    file: SlackFile | string,
    destination: string | URL | NodeJS.WritableStream,
    options?: SlackFileOptions,
  ): IntegrationTask<SlackDownload, CallError>;
  chatStream(args: Parameters<WebClient["chatStream"]>[0]): SlackChatStream;
}
