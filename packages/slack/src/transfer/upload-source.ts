import { ByteSource, invalidInput, peekText, type Input, type Job } from "@org/integration-core/adapter";

/** A file to upload. Slack wants its length first, and a retry wants to read it again. */
export interface UploadSource {
  readonly length: number;
  open(): ByteSource;
}

async function fromPath(path: string): Promise<UploadSource> {
  const { openAsBlob, promises } = process.getBuiltinModule("node:fs");
  try {
    if (!(await promises.stat(path)).isFile()) throw new Error("not a file");
    // Read from disk as it is sent, and it fails if the file changes meanwhile.
    const blob = await openAsBlob(path);
    return { length: blob.size, open: () => new ByteSource("file", blob) };
  } catch (thrown) {
    throw invalidInput(
      "file",
      `is not the path of a readable file (${peekText(thrown, "code") ?? "not a file"}). For text, use content.`,
    );
  }
}

/** A stream has no length until its end, so it is held in memory, once. */
async function fromStream(source: ByteSource, job: Job): Promise<UploadSource> {
  const chunks: Uint8Array[] = [];
  try {
    for (let chunk; (chunk = await job.wait(source.read()));) chunks.push(chunk);
  } finally {
    source.close();
  }
  return { length: ByteSource.of(chunks).length ?? 0, open: () => ByteSource.of(chunks) };
}

export async function uploadSource({ file, content }: Input, job: Job): Promise<UploadSource> {
  if ((file === undefined) === (content === undefined))
    throw invalidInput("file", "or content is needed, but not both.");
  if (content !== undefined && typeof content !== "string") throw invalidInput("content", "must be a string.");
  if (typeof file === "string") return job.wait(fromPath(file));
  const source = new ByteSource("file", file ?? content);
  return source.length === undefined
    ? fromStream(source, job)
    : { length: source.length, open: () => new ByteSource("file", file ?? content) };
}
