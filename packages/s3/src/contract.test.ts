import { setupServer } from "msw/node";
import { contract } from "./test-support/contract.js";
import { KEYS } from "./test-support/start.js";
import { mockS3 } from "./testing.js";

contract("mock", async () => {
  const mock = mockS3();
  mock.seed({ credentials: [KEYS] });
  const server = setupServer(...mock.handlers);
  server.listen({ onUnhandledRequest: "error" });
  return [{ forcePathStyle: false }, () => server.close()];
});
