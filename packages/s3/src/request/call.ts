import type { CallError, IntegrationTask } from "@org/integration-core";
import type { Runner, StepOptions } from "@org/integration-core/adapter";
import { operationNamed, type SdkCommand } from "../schema/operations.js";
import type { S3Connection } from "./connect.js";
import { asOutput, plan, type Output } from "./plan.js";

export type S3Runner = Runner<S3Connection>;

/** Makes one of S3's operations, named as "getObject". */
export function call(
  runner: S3Runner,
  name: string,
  input: unknown,
  options: StepOptions | undefined,
  original?: SdkCommand,
): IntegrationTask<Output, CallError> {
  return runner.call(name, input, options, (copy, connection) => {
    const operation = operationNamed(name);
    return plan(operation, copy, connection, { original, consume: asOutput(operation) });
  });
}
