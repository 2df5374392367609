import { startCeph } from "@org/fault-server";
import { contract } from "./test-support/contract.js";

contract("Ceph", async () => {
  const ceph = await startCeph();
  return [{ endpoint: ceph.endpoint, credentials: ceph.credentials }, () => ceph[Symbol.dispose]()];
});
