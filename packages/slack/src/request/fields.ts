import { ByteSource, invalidInput, isStream, peek, type Attempt, type Input } from "@org/integration-core/adapter";

/** Bytes in a form that WebClient would turn into JSON, or read without any time limit. */
const isOtherBytes = (value: unknown): boolean =>
  !Buffer.isBuffer(value) &&
  (isStream(value) || ArrayBuffer.isView(value) || value instanceof ArrayBuffer || value instanceof Blob);

async function toBuffer(name: string, value: unknown, attempt: Attempt): Promise<Buffer> {
  const source = new ByteSource(name, value);
  const chunks: Uint8Array[] = [];
  attempt.signal.addEventListener("abort", () => source.close());
  // Until all of it is here, the stream is used up and nothing can be sent again.
  attempt.unrepeatable = true;
  attempt.progress();
  for (let chunk; (chunk = await source.read()); attempt.progress()) chunks.push(chunk);
  attempt.uploaded(false);
  attempt.unrepeatable = false;
  if (chunks.length === 0) throw invalidInput(name, "is empty, which Slack does not accept.");
  // WebClient names the file after these.
  return Object.assign(Buffer.concat(chunks), { name: peek(value, "name"), path: peek(value, "path") });
}

/** A call's arguments, made ready for WebClient once for all of its attempts. */
export class Fields {
  readonly values: Input;
  readonly #unread: string[] = [];

  /** It throws for a value that has no JSON. WebClient would meet that inside p-retry, which some throws crash. */
  constructor(args: Input) {
    this.values = { ...args };
    for (const [name, value] of Object.entries(args)) {
      if (typeof value !== "object" || value === null || Buffer.isBuffer(value)) continue;
      if (isOtherBytes(value)) this.#unread.push(name);
      // WebClient looks into attachments, to warn of a missing fallback.
      else this.values[name] = name === "attachments" ? JSON.parse(JSON.stringify(value)) : JSON.stringify(value);
    }
  }

  get isRead(): boolean {
    return this.#unread.length === 0;
  }

  /** The bytes also replace their stream in `input`, the call's own copy, which is planned again after a reload. */
  async read(attempt: Attempt, input: Input): Promise<void> {
    for (const name of this.#unread.splice(0))
      input[name] = this.values[name] = await toBuffer(name, this.values[name], attempt);
  }
}
