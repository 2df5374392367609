import type { CallError, CallOptions, IntegrationTask } from "@org/integration-core";
import {
  Halt,
  invalidInput,
  orThrow,
  peek,
  peekFields,
  peekList,
  peekText,
  type Input,
  type Job,
  type Runner,
} from "@org/integration-core/adapter";
import type {
  ChatAppendStreamArguments,
  ChatAppendStreamResponse,
  ChatStartStreamResponse,
  ChatStopStreamArguments,
  ChatStopStreamResponse,
  WebAPICallResult,
} from "@slack/web-api";
import type { SlackConnection } from "../request/connect.js";
import { plan } from "../request/plan.js";

const SDK_BUFFER_SIZE = 256;

/** A message that is written bit by bit. Calls take turns, and a failed one leaves the stream as it was. */
export interface SlackChatStream {
  /** Known once the first text has been sent. */
  readonly ts: string | undefined;
  /** Gives `null` while the text is only buffered. */
  append(
    args: Omit<ChatAppendStreamArguments, "channel" | "ts">,
    options?: CallOptions,
  ): IntegrationTask<ChatStartStreamResponse | ChatAppendStreamResponse | null, CallError>;
  stop(
    args?: Omit<ChatStopStreamArguments, "channel" | "ts">,
    options?: CallOptions,
  ): IntegrationTask<ChatStopStreamResponse, CallError>;
}

/** The SDK's own streamer keeps the text of a failed append, which a retry doubles, and lets two appends start two messages. */
export function chatStream(runner: Runner<SlackConnection>, given: unknown): SlackChatStream {
  const { buffer_size, ...start } = peekFields(given);
  const bufferSize = typeof buffer_size === "number" ? buffer_size : SDK_BUFFER_SIZE;
  let { token, channel } = start;
  let buffer = "";
  let ts: string | undefined;
  let closed: string | undefined;
  let turn: Promise<unknown> = Promise.resolve();

  async function send(job: Job, method: string, args: Input, text: string): Promise<WebAPICallResult> {
    const chunks = [...(text ? [{ type: "markdown_text", text }] : []), ...peekList(args.chunks)];
    const target = ts === undefined ? start : { channel, ts };
    const result = await runner.call(
      method,
      { ...target, ...args, token, chunks: chunks.length > 0 ? chunks : undefined },
      job.steps,
      (input, connection) => plan(method, input, connection),
    );
    if (result.isErr && result.error.outcome === "unknown") {
      // Sending any of it again could show it twice.
      if (ts === undefined)
        closed = "may have started, but its reply was lost. Check the thread, and open a new stream.";
      if (text) buffer = "";
    }
    const response = orThrow(result);
    if (text) buffer = "";
    if (ts !== undefined) return response;
    [ts, channel] = [peekText(response, "ts"), peek(response, "channel") ?? channel];
    if (ts !== undefined) return response;
    closed = "started without a ts, so nothing can be added to it.";
    throw new Halt({
      kind: "HttpException",
      code: "UnexpectedFormat",
      outcome: "unknown",
      message: `the stream ${closed}`,
    });
  }

  function inTurn<T>(
    operation: string,
    args: unknown,
    options: CallOptions | undefined,
    work: (job: Job, rest: Input, text: string) => Promise<T>,
  ): IntegrationTask<T, CallError> {
    const before = turn;
    const task = runner.job(operation, args, options, async (job) => {
      await job.wait(before, Infinity);
      if (closed) throw invalidInput("stream", closed);
      const { markdown_text = "", token: newToken, ...rest } = job.input;
      if (typeof markdown_text !== "string") throw invalidInput("markdown_text", "must be a string.");
      token = newToken || token;
      return work(job, rest, buffer + markdown_text);
    });
    turn = Promise.all([before, task]).then(() => undefined);
    return task;
  }

  return {
    get ts() {
      return ts;
    },
    append: (args, options) =>
      inTurn("chat.appendStream", args, options, async (job, rest, text) => {
        if (text.length >= bufferSize || rest.chunks)
          return send(job, ts === undefined ? "chat.startStream" : "chat.appendStream", rest, text);
        buffer = text;
        return null;
      }),
    stop: (args, options) =>
      inTurn("chat.stopStream", args, options, async (job, rest, text) => {
        if (ts === undefined) await send(job, "chat.startStream", {}, "");
        const response = await send(job, "chat.stopStream", rest, text);
        closed = "has been stopped.";
        return response;
      }),
  };
}
