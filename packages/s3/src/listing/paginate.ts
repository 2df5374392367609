import { S3 } from "@aws-sdk/client-s3";
import type { CallError, IntegrationValue } from "@org/integration-core";
import { Halt, invalidInput, peek, type Input } from "@org/integration-core/adapter";
import type { S3ListOptions } from "../request/call-options.js";
import { call, type S3Runner } from "../request/call.js";
import type { Output } from "../request/plan.js";
import { operationNamed, operationNames, upperFirst, type Operation } from "../schema/operations.js";
import { plainKeyMarker } from "./key-marker.js";

const WITHOUT_SDK_PAGINATOR = new Set(["listObjectVersions", "listMultipartUploads"]);

export const listingNames = (): string[] =>
  operationNames().filter((name) => `paginate${upperFirst(name)}` in S3.prototype || WITHOUT_SDK_PAGINATOR.has(name));

/** Each input member that marks a position, with the output member that gives its next value. */
function markersOf({ input, output }: Operation): (readonly [sent: string, received: string])[] {
  return input
    .filter(({ name }) => /(Token|Marker)$/.test(name))
    .map(({ name }) => [name, output.some((member) => member.name === `Next${name}`) ? `Next${name}` : name]);
}

/** One marker is its own cursor; two are joined as a query string. */
function toCursor(names: readonly string[], values: readonly unknown[]): string | undefined {
  const given = names.flatMap((name, index): [string, string][] => {
    const value = values[index];
    return typeof value === "string" && value !== "" ? [[name, value]] : [];
  });
  return names.length === 1 ? given[0]?.[1] : new URLSearchParams(given).toString() || undefined;
}

function fromCursor(names: readonly string[], cursor: string | undefined): Input {
  const joined = new URLSearchParams(cursor);
  return Object.fromEntries(names.map((name) => [name, names.length === 1 ? cursor : (joined.get(name) ?? undefined)]));
}

export function paginate(
  runner: S3Runner,
  name: string,
  given: unknown,
  options: S3ListOptions | undefined,
): AsyncIterable<IntegrationValue<Output, CallError>> {
  const operation = operationNamed(name);
  const markers = markersOf(operation);
  const names = markers.map(([sent]) => sent);
  const sizeMember = operation.input.find((member) => member.name.startsWith("Max"))?.name ?? "MaxKeys";
  const pageSize = peek(options, "pageSize");

  return runner.pages<Output>(name, given, options, {
    first: (input) =>
      options?.startingToken ||
      toCursor(
        names,
        names.map((marker) => input[marker]),
      ),
    check() {
      if (pageSize !== undefined && !(Number.isInteger(pageSize) && Number(pageSize) > 0))
        throw invalidInput("pageSize", "must be a whole number of 1 or more.");
    },
    page: (input, cursor, step) =>
      call(runner, name, { ...input, ...fromCursor(names, cursor), [sizeMember]: pageSize ?? input[sizeMember] }, step),
    next(page) {
      // The last page of parts or uploads still names a marker.
      if (page.IsTruncated === false) return undefined;
      const plain = (marker: string, value: unknown): unknown =>
        marker === "KeyMarker" && typeof value === "string" ? plainKeyMarker(page, value) : value;
      const cursor = toCursor(
        names,
        markers.map(([sent, received]) => plain(sent, page[received])),
      );
      if (cursor !== undefined || page.IsTruncated !== true) return cursor;
      throw new Halt({
        kind: "HttpException",
        code: "MissingNextPage",
        message: "the listing is truncated, but names no next page.",
      });
    },
  });
}
