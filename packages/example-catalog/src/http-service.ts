import { createServer, type Server, type ServerResponse } from "node:http";
import { attempt, failure, integrationError, toProblem, type IntegrationValue } from "@org/integration-core";
import type { Catalogs } from "./catalog.js";

/** More routes, by method and path, such as "POST /demo/outage". */
export type Routes = Readonly<Record<string, () => IntegrationValue<unknown>>>;

const ROUTE = /^(GET|POST) \/workspaces\/([^/]+)\/services\/([^/]+)\/(git|report)$/;

async function handle(line: string, catalogs: Catalogs, extra: Routes): Promise<IntegrationValue<unknown>> {
  const [, method, workspace = "", service = "", action] =
    attempt(() => ROUTE.exec(line)?.map(decodeURIComponent)).unwrapOr(undefined) ?? [];
  if (method === "GET" && action === "git") return catalogs.for(workspace).gitDetails(service);
  if (method === "POST" && action === "report") return catalogs.for(workspace).publishReport(service);
  return (
    extra[line]?.() ??
    failure(
      integrationError("NotFound", {
        message: `No route for ${line}.`,
        userMessage: "There is nothing at this address.",
      }),
    )
  );
}

function reply(response: ServerResponse, result: IntegrationValue<unknown>): void {
  if (result.isOk)
    return void response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(result.value));
  const problem = toProblem(result.error);
  if (problem.retryAfterMs !== undefined) response.setHeader("retry-after", Math.ceil(problem.retryAfterMs / 1000));
  response.writeHead(problem.status, { "content-type": "application/problem+json" }).end(JSON.stringify(problem));
}

/** The catalogue over HTTP. It has no sign-in, so keep it on loopback. */
export function createHttpService(catalogs: Catalogs, log: (line: string) => void, extra: Routes = {}): Server {
  return createServer((request, response) => {
    void handle(`${request.method} ${request.url?.split("?")[0]}`, catalogs, extra).then((result) => {
      if (result.isErr) log(result.error.message);
      return reply(response, result);
    });
  });
}
