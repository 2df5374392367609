import type { IncomingMessage, ServerResponse } from "node:http";

/** Starts the reply to a GET, and gives the first and last byte that it must hold. */
export function writeObjectHead(
  request: IncomingMessage,
  response: ServerResponse,
  size: number,
  more: Readonly<Record<string, string>> = {},
): { start: number; end: number } {
  const range = /(\d+)-(\d*)/.exec(request.headers.range ?? "");
  const [start, end] = [Number(range?.[1] ?? 0), Number(range?.[2] || size - 1)];
  response.writeHead(range ? 206 : 200, {
    etag: '"whole"',
    "content-length": end - start + 1,
    ...(range ? { "content-range": `bytes ${start}-${end}/${size}` } : more),
  });
  return { start, end };
}

/** Answers the POST that begins a multipart upload, or the one that completes it. */
export function endUploadStep(request: IncomingMessage, response: ServerResponse): void {
  const root = request.url?.includes("?uploads") ? "InitiateMultipartUploadResult" : "CompleteMultipartUploadResult";
  response.end(`<${root}><UploadId>1</UploadId></${root}>`);
}
