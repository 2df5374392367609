import type { DeleteObjectsCommandInput, ObjectIdentifier } from "@aws-sdk/client-s3";
import type { CallError, IntegrationTask } from "@org/integration-core";
import { amendError, type Job } from "@org/integration-core/adapter";
import type { S3CallOptions } from "../request/call-options.js";
import type { S3Runner } from "../request/call.js";
import { deleteBatch, deleteOne, type Deletion } from "./delete-batch.js";
import { KeySource } from "./key-source.js";

type KeyToDelete = string | Partial<Pick<ObjectIdentifier, "Key" | "VersionId">>;

export interface DeleteManyInput extends Omit<DeleteObjectsCommandInput, "Delete"> {
  /** A listing's `Contents` or `Versions` will do. */
  readonly Keys: (Iterable<KeyToDelete> & object) | AsyncIterable<KeyToDelete>;
}

export interface DeleteManyOutput {
  /** A key that was not there counts too, as it does for S3. */
  readonly deleted: number;
}

// The most that S3 takes in one request.
const BATCH_SIZE = 1_000;
// An endless source of keys that are all refused must not fill the memory.
const MAX_REFUSED = 10_000;
// oxlint-disable-next-line no-control-regex
const NOT_IN_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/;

const fitsXml = ({ Key = "" }: ObjectIdentifier): boolean => !NOT_IN_XML.test(Key);

/** What has happened so far. */
class Tally {
  deleted = 0;
  error: CallError | undefined;
  isStopped = false;
  readonly left: ObjectIdentifier[] = [];

  add(count: number, { left, error, isFatal }: Deletion): void {
    this.deleted += count - left.length;
    this.left.push(...left);
    this.error = isFatal ? error : (this.error ?? error);
    this.isStopped = isFatal === true || this.left.length >= MAX_REFUSED;
  }
}

async function deleteAll(runner: S3Runner, job: Job, source: KeySource, tally: Tally): Promise<void> {
  const { Keys: _, ...shared } = job.input;
  // The source may be a listing, whose next page can take a whole deadline.
  const patienceMs = Math.max(runner.policy.idleTimeoutMs, runner.policy.timeoutMs);
  while (!tally.isStopped) {
    const objects = await source.take(BATCH_SIZE, job, patienceMs);
    if (objects.length === 0) return;
    const batch = objects.filter(fitsXml);
    if (batch.length > 0) tally.add(batch.length, await deleteBatch(runner, job, shared, batch));
    for (const object of objects.filter((each) => !fitsXml(each))) {
      if (tally.isStopped) tally.left.push(object);
      else tally.add(1, await deleteOne(runner, job, shared, object));
    }
  }
}

function withKeysLeft(error: CallError, { deleted, left }: Tally, source: KeySource): CallError {
  const keys = [...left, ...source.waiting].map((object) => (object.VersionId === undefined ? object.Key : object));
  return amendError(error, {
    message: `${error.message} (${deleted} deleted; details.keys lists the ${keys.length} left.)`,
    // Some of the work was done, so "not applied" would be untrue.
    outcome: deleted > 0 ? "unknown" : error.outcome,
    details: { keys, deleted, hasUnreadKeys: !source.isRead },
  });
}

export function deleteMany(
  runner: S3Runner,
  input: unknown,
  options: S3CallOptions | undefined,
): IntegrationTask<DeleteManyOutput, CallError> {
  return runner.job("deleteMany", input, options, async (job) => {
    const source = new KeySource(job.input.Keys);
    const tally = new Tally();
    try {
      await deleteAll(runner, job, source, tally);
    } catch (thrown) {
      tally.error = job.toError(thrown);
    } finally {
      source.close();
    }
    if (tally.error) throw withKeysLeft(tally.error, tally, source);
    return { deleted: tally.deleted };
  });
}
