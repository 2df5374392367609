import { once } from "node:events";
import { readFileSync } from "node:fs";
import { success } from "@org/integration-core";
import { createCatalogs } from "./catalog.js";
import { createHttpService, type Routes } from "./http-service.js";
import type { FindWorkspace, Workspace } from "./workspace.js";

interface World {
  readonly findWorkspace: FindWorkspace;
  readonly routes: Routes;
}

/** Real vendors, with only the credentials in this file: none are taken from the environment. */
function realWorld(path: string): World {
  try {
    const workspaces = new Map<string, Workspace>(
      Object.entries(JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""))),
    );
    return { findWorkspace: async (id) => workspaces.get(id), routes: {} };
  } catch {
    // The parser's own message would quote the file, credentials and all.
    console.error(`CATALOG_WORKSPACES must be the full path of a UTF-8 JSON file of workspaces by id. ${path} is not.`);
    return process.exit(1);
  }
}

async function mockWorld(): Promise<World> {
  const demo = (await import("./demo.js")).startDemo();
  const routes: Routes = {
    "POST /demo/outage"() {
      demo.github.fail("*", "Unavailable", { retryAfterMs: 30_000 });
      return success({ github: "down" });
    },
    "DELETE /demo/outage"() {
      demo.restoreGitHub();
      return success({ github: "up" });
    },
  };
  return { findWorkspace: demo.findWorkspace, routes };
}

const { CATALOG_WORKSPACES, PORT = "3000" } = process.env;
const { findWorkspace, routes } = CATALOG_WORKSPACES ? realWorld(CATALOG_WORKSPACES) : await mockWorld();
const server = createHttpService(createCatalogs(findWorkspace), console.error, routes).listen(
  Number(PORT),
  "127.0.0.1",
);
await once(server, "listening");
const address = server.address();
const url = `http://127.0.0.1:${typeof address === "object" ? address?.port : PORT}`;
console.log(
  `Serving ${CATALOG_WORKSPACES ? "real vendors" : "mocks"} on ${url}\n  GET  ${url}/workspaces/acme/services/web/git\n  POST ${url}/workspaces/acme/services/web/report`,
);
for (const route of Object.keys(routes)) console.log(`  ${route.replace(" ", ` ${url}`)}`);
