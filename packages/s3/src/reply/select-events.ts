import { integrationError, isIntegrationError, peek, peekText } from "@org/integration-core/adapter";

/** The events of `selectObjectContent`. A query that fails half-way says so in an event, or just stops before `End`. */
export async function* selectEvents(events: AsyncIterable<unknown>): AsyncGenerator<unknown, void> {
  const fields = { vendor: "s3", operation: "selectObjectContent", outcome: "not-applied", attempts: 1 } as const;
  let ended = false;
  try {
    for await (const event of events) {
      ended ||= peek(event, "End") !== undefined;
      yield event;
    }
  } catch (thrown) {
    if (isIntegrationError(thrown)) throw thrown;
    throw integrationError("HttpException", {
      ...fields,
      code: peekText(thrown, "name"),
      message: "s3 selectObjectContent: the query failed part of the way.",
    });
  }
  if (!ended)
    throw integrationError("Network", {
      ...fields,
      message: "s3 selectObjectContent: the results stopped before their End event.",
    });
}
