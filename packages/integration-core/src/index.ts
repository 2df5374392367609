export type { Result, Task } from "true-myth";

export { memoryCache } from "./stores/memory-cache.js";
export { staleness, type Staleness } from "./cache/staleness.js";
export { errorFromJSON } from "./errors/error-from-json.js";
export { integrationError, missingData, missingIntegration } from "./errors/integration-error.js";
export { isIntegrationError } from "./errors/is-integration-error.js";
export type {
  CallError,
  Cancelled,
  Conflict,
  ErrorFields,
  ErrorKind,
  ErrorOf,
  Forbidden,
  HttpException,
  InputProblem,
  IntegrationError,
  InvalidRequest,
  MissingData,
  MissingIntegration,
  Network,
  NotFound,
  Outcome,
  RateLimited,
  Timeout,
  Unauthenticated,
  Unavailable,
  UnexpectedException,
} from "./errors/kinds.js";
export { matchError } from "./errors/match-error.js";
export { toProblem, type Problem } from "./errors/to-problem.js";
export type { IntegrationEvent } from "./contract/events.js";
export type { OnceClaim, OnceStore } from "./contract/once-store.js";
export { memoryLimits } from "./stores/memory-limits.js";
export type { CacheStore, CallOptions, ListOptions, Policy, RateLimitStore } from "./contract/policy.js";
export type { Tenants, TenantsOptions } from "./tenants/create-tenants.js";
export { all, allAsync } from "./values/all.js";
export { attempt, attemptAsync } from "./values/attempt.js";
export { collect } from "./values/collect.js";
export { fx, type Bind } from "./values/fx.js";
export { orThrow } from "./values/or-throw.js";
export { partition, partitionAsync, type Partitioned } from "./values/partition.js";
export { recover } from "./values/recover.js";
export { required } from "./values/required.js";
export { failure, success } from "./values/success.js";
export { traverse } from "./values/traverse.js";
export type { InsideFx, IntegrationTask, IntegrationValue } from "./values/types.js";
export type { Err, Ok } from "./values/variants.js";
export { zip, zipAsync } from "./values/zip.js";
