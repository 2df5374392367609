import { Refusal } from "./failures.js";
import type { StoredObject } from "./state.js";

export interface Slice {
  readonly Body: Buffer;
  readonly ContentRange?: string;
}

const slice = (body: Buffer, start: number, end: number): Slice => ({
  Body: body.subarray(start, end + 1),
  ContentRange: `bytes ${start}-${end}/${body.length}`,
});

/** The bytes that a Range header asks for. One that S3 cannot parse is ignored. */
export function inRange(body: Buffer, range = ""): Slice {
  const [, from = "", to = ""] = /^bytes=(\d*)-(\d*)$/.exec(range) ?? [];
  if ((!from && !to) || (from && to && Number(to) < Number(from))) return { Body: body };
  const start = from ? Number(from) : Math.max(0, body.length - Number(to));
  const end = from && to ? Math.min(Number(to), body.length - 1) : body.length - 1;
  if (start >= body.length) throw new Refusal(416, "InvalidRange", "The requested range is not satisfiable");
  return slice(body, start, end);
}

export function inPart({ body, partSizes = [body.length] }: StoredObject, number: number): Slice {
  const size = partSizes[number - 1];
  if (size === undefined) throw new Refusal(416, "InvalidPartNumber", "The requested partnumber is not satisfiable");
  const start = partSizes.slice(0, number - 1).reduce((sum, each) => sum + each, 0);
  return body.length === 0 ? { Body: body } : slice(body, start, start + size - 1);
}

/** Unlike a read's range, a copy's needs both ends, and both within the source. */
export function inCopyRange(body: Buffer, range: string | undefined): Buffer {
  if (range === undefined) return body;
  const [, from, to] = (/^bytes=(\d+)-(\d+)$/.exec(range) ?? []).map(Number);
  if (from === undefined || to === undefined || to < from)
    throw new Refusal(400, "InvalidArgument", "The x-amz-copy-source-range value must be of the form bytes=first-last");
  if (to >= body.length)
    throw new Refusal(400, "InvalidArgument", `Range specified is not valid for source object of size: ${body.length}`);
  return body.subarray(from, to + 1);
}
