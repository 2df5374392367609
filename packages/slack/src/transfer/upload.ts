import type { CallError, CallOptions, IntegrationTask } from "@org/integration-core";
import {
  classifyStatus,
  Halt,
  invalidInput,
  orThrow,
  peekFields,
  peekList,
  peekText,
  quietStream,
  readResponse,
  sendRequest,
  streamedRequest,
  traverse,
  trimmed,
  type Input,
  type Job,
  type Plan,
  type Runner,
} from "@org/integration-core/adapter";
import type { FilesCompleteUploadExternalResponse, WebAPICallResult } from "@slack/web-api";
import type { SlackConnection } from "../request/connect.js";
import { credentialOf, plan } from "../request/plan.js";
import { uploadSource, type UploadSource } from "./upload-source.js";

const OPERATION = "files.uploadV2";
const MESSAGE_FIELDS = ["blocks", "channel_id", "channels", "initial_comment", "thread_ts"];

export interface SlackUploadResult extends WebAPICallResult {
  files: FilesCompleteUploadExternalResponse[];
}

type SlackRunner = Runner<SlackConnection>;

function filesIn(input: Input): Input[] {
  const more = peekList(input.file_uploads).map((file) => peekFields(file));
  for (const { file } of more) quietStream(file);
  const misplaced = MESSAGE_FIELDS.find((name) => more.some((file) => file[name]));
  if (misplaced) throw invalidInput(misplaced, "belongs beside file_uploads, not inside it.");
  if (peekText(input.channels)?.includes(","))
    throw invalidInput("channels", "must name one channel. Share the file in each channel separately.");
  return input.file === undefined && input.content === undefined && more.length > 0 ? more : [input, ...more];
}

/** The upload URL is itself the permission, so the token does not go to that host. */
function postBytes(url: string, source: UploadSource, token: unknown, connection: SlackConnection): Plan<void> {
  return {
    effect: "repeatable",
    isTransfer: true,
    credential: credentialOf(trimmed(token), connection),
    classify: classifyStatus,
    async attempt(attempt) {
      const body = streamedRequest(attempt, source.open(), source.length, {
        "content-type": "application/octet-stream",
      });
      const response = await readResponse(
        attempt,
        await sendRequest(attempt, url, { method: "POST", ...body }, connection.fetch),
      );
      const { reply } = attempt;
      if (reply && (!response.ok || /^\s*<|"ok":\s*false/.test(reply.body))) throw attempt.fail(classifyStatus(reply));
    },
  };
}

/** The first two steps. Nobody can see the file until the third, so a failure here has changed nothing. */
async function stage(runner: SlackRunner, job: Job, file: Input, source: UploadSource): Promise<object> {
  const filename = file.filename || `file.${peekText(file.filetype) ?? "txt"}`;
  const args = {
    token: job.input.token,
    filename,
    length: source.length,
    alt_txt: file.alt_txt ?? file.alt_text,
    snippet_type: file.snippet_type,
  };
  const method = "files.getUploadURLExternal";
  const steps = { ...job.steps, idempotent: undefined, staged: true };

  const target = orThrow(
    await runner.call(method, args, steps, (input, connection) => plan(method, input, connection)),
  );
  const [url, id] = [peekText(target, "upload_url"), peekText(target, "file_id")];
  if (!id || !url || !/^https?:\/\//.test(url))
    throw new Halt({ kind: "HttpException", code: "UnexpectedFormat", message: "Slack gave no URL to upload to." });
  // Named as a token, so that it is removed from errors.
  orThrow(
    await runner.call(OPERATION, { token: url }, steps, (_, connection) =>
      postBytes(url, source, job.input.token, connection),
    ),
  );
  return { id, title: file.title ?? filename, highlight_type: file.highlight_type };
}

export function upload(
  runner: SlackRunner,
  args: unknown,
  options: CallOptions | undefined,
): IntegrationTask<SlackUploadResult, CallError> {
  return runner.job(OPERATION, args, options, async (job) => {
    const { token, blocks, initial_comment, thread_ts } = job.input;
    const channel_id = job.input.channels ?? job.input.channel_id;
    const files = filesIn(job.input);
    const sources: [Input, UploadSource][] = [];
    for (const file of files) sources.push([file, await uploadSource(file, job)]);
    if (sources.some(([, { length }]) => length === 0))
      throw invalidInput("file", "is empty, which Slack does not accept.");

    const staged = orThrow(
      await traverse(
        sources,
        ([file, source]) => runner.job(OPERATION, undefined, job.steps, () => stage(runner, job, file, source)),
        { concurrency: 4 },
      ),
    );
    const method = "files.completeUploadExternal";
    const complete = {
      token,
      files: staged,
      channel_id,
      blocks,
      initial_comment,
      thread_ts: channel_id ? thread_ts : undefined,
    };
    // Slack allows this step once, so `idempotent` does not reach it.
    const completed = await runner.call(
      method,
      complete,
      { ...job.steps, idempotent: undefined },
      (input, connection) => plan(method, input, connection),
    );
    return { ok: true, files: [orThrow(completed)] };
  });
}
