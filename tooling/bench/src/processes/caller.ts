import { setTimeout as sleep } from "node:timers/promises";
import { serveJobs } from "../child.js";
import { aws, SUBJECTS, type Call } from "../subjects.js";

export interface Burst {
  readonly ms: number;
  readonly succeeded: number;
  readonly cpuMs: number;
  /** The rise in peak resident memory. */
  readonly addedBytes: number;
}

const IN_FLIGHT = 16;
let call: Call | undefined;
let calls = 0;

/** One new tenant a call. */
async function tenantsOf(vendor: string, url: string): Promise<Call> {
  const maxTenants = 1_000;
  if (vendor === "github") {
    const pool = (await import("@org/integration-github")).createGitHubTenants({
      maxTenants,
      load: (id) => ({ auth: `dummy-${id}`, baseUrl: url }),
    });
    return (repo) =>
      pool
        .for(`${calls}`)
        .repos.get({ owner: "acme", repo })
        .then(({ isOk }) => isOk);
  }
  if (vendor === "slack") {
    const pool = (await import("@org/integration-slack")).createSlackTenants({
      maxTenants,
      load: (id) => ({ token: `dummy-${id}`, slackApiUrl: url }),
    });
    return (channel) =>
      pool
        .for(`${calls}`)
        .chat.postMessage({ channel, text: "a" })
        .then(({ isOk }) => isOk);
  }
  // One agent for all, or 100,000 closed connections would use up loopback's ports.
  const requestHandler = { httpAgent: new (await import("node:http")).Agent({ keepAlive: true }) };
  const pool = (await import("@org/integration-s3")).createS3Tenants({
    maxTenants,
    load: () => ({ ...aws(url), requestHandler }),
  });
  return (Key) =>
    pool
      .for(`${calls}`)
      .readText({ Bucket: "acme", Key })
      .then(({ isOk }) => isOk);
}

serveJobs({
  async open(vendor: string, subject: string, url: string) {
    call = await (subject === "tenants" ? tenantsOf(vendor, url) : SUBJECTS[vendor]?.[subject]?.(url));
  },
  /** Microseconds of CPU a call. */
  async run(count: number, name: string) {
    const until = calls + count;
    const before = process.cpuUsage();
    const loop = async (): Promise<void> => {
      while (calls < until) {
        calls++;
        if ((await call?.(name)) !== (name === "ok")) throw new Error(`A call for "${name}" had the wrong result.`);
      }
    };
    await Promise.all(Array.from({ length: IN_FLIGHT }, loop));
    const { user, system } = process.cpuUsage(before);
    return (user + system) / count;
  },
  /** Starts `count` calls at once, `callsAName` of them for each repository or channel. */
  async burst(count: number, callsAName: number, giveUpMs: number): Promise<Burst> {
    const [startedAt, cpuBefore, bytesBefore] = [performance.now(), process.cpuUsage(), process.memoryUsage.rss()];
    let succeeded = 0;
    const one = async (_: unknown, index: number): Promise<void> => {
      if (await call?.(`name-${index % (count / callsAName)}`)) succeeded++;
    };
    await Promise.race([Promise.all(Array.from({ length: count }, one)), sleep(giveUpMs)]);
    const { user, system } = process.cpuUsage(cpuBefore);
    const addedBytes = process.resourceUsage().maxRSS * 1024 - bytesBefore;
    return { ms: performance.now() - startedAt, succeeded, cpuMs: (user + system) / 1000, addedBytes };
  },
  async heap() {
    // fetch frees some of its objects only after a finalizer has run.
    for (let pass = 0; pass < 4; pass++) await sleep(50, globalThis.gc?.());
    return process.memoryUsage().heapUsed;
  },
});
