import type { IncomingMessage } from "node:http";
import { CHUNKS } from "../wire/fetch-reply.js";
import { decodedChunks } from "./decoded-chunks.js";
import type { Outgoing } from "./outgoing.js";

const WITHOUT_BODY = new Set([204, 205, 304]);

function headersOf({ rawHeaders }: IncomingMessage): Headers {
  const headers = new Headers();
  for (let at = 0; at < rawHeaders.length; at += 2) headers.append(rawHeaders[at] ?? "", rawHeaders[at + 1] ?? "");
  return headers;
}

/** A `Response` that builds its web stream only if somebody asks for it. That stream is most of what fetch costs. */
export class HttpResponse implements Response {
  readonly type = "basic";
  readonly status: number;
  readonly statusText: string;
  readonly ok: boolean;
  readonly url: string;
  readonly redirected: boolean;
  readonly headers: Headers;
  readonly #message: IncomingMessage;
  readonly #hasBody: boolean;
  #standard: Response | undefined;

  constructor(message: IncomingMessage, { url, method }: Outgoing, redirected: boolean) {
    this.status = message.statusCode ?? 0;
    this.statusText = message.statusMessage ?? "";
    this.ok = this.status >= 200 && this.status < 300;
    this.url = url.origin + url.pathname + url.search;
    this.redirected = redirected;
    this.headers = headersOf(message);
    this.#message = message;
    this.#hasBody = method !== "HEAD" && !WITHOUT_BODY.has(this.status);
    if (!this.#hasBody) message.resume();
  }

  [CHUNKS](): AsyncIterator<Uint8Array, undefined> | undefined {
    return this.#hasBody && !this.#standard ? this.#chunks() : undefined;
  }

  get body(): Response["body"] {
    return this.#asStandard().body;
  }

  get bodyUsed(): boolean {
    return this.#standard?.bodyUsed ?? false;
  }

  arrayBuffer(): Promise<ArrayBuffer> {
    return this.#asStandard().arrayBuffer();
  }

  async bytes(): Promise<Uint8Array> {
    return new Uint8Array(await this.arrayBuffer());
  }

  blob(): Promise<Blob> {
    return this.#asStandard().blob();
  }

  formData(): Promise<FormData> {
    return this.#asStandard().formData();
  }

  json(): Promise<unknown> {
    return this.#asStandard().json();
  }

  text(): Promise<string> {
    return this.#asStandard().text();
  }

  clone(): Response {
    const { status, statusText, ok, url, redirected } = this;
    const fields = Object.entries({ status, statusText, ok, url, redirected }).map(([name, value]) => [
      name,
      { value },
    ]);
    return Object.defineProperties(this.#asStandard().clone(), Object.fromEntries(fields));
  }

  #chunks(): AsyncIterator<Uint8Array, undefined> {
    return decodedChunks(this.#message, this.headers.get("content-encoding"));
  }

  #asStandard(): Response {
    return (this.#standard ??= new Response(this.#hasBody ? this.#stream() : null, { headers: this.headers }));
  }

  #stream(): ReadableStream<Uint8Array> {
    const chunks = this.#chunks();
    const close = (): void => void this.#message.destroy();
    return new ReadableStream({
      async pull(controller) {
        const { value } = await chunks.next().catch((thrown: unknown) => {
          close();
          throw thrown;
        });
        if (value) controller.enqueue(value);
        else controller.close();
      },
      cancel: close,
    });
  }
}
