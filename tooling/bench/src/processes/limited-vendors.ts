// GitHub and Slack with their documented limits.
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { serveJobs } from "../child.js";

const LATENCY_MS = 100;
const GITHUB_AT_ONCE = 100;
const GITHUB_WAIT_SECONDS = 60;
const SLACK_POST_EVERY_MS = 1_000;

type Answer = readonly [status: number, body: object, retryAfter?: number];

const channelOpensAt = new Map<string | null, number>();
let githubPerMinute = Infinity;
let minute = { endsAt: 0, served: 0 };
let inFlight = 0;
let refused = 0;

async function github(): Promise<Answer> {
  if (performance.now() >= minute.endsAt) minute = { endsAt: performance.now() + 60_000, served: 0 };
  if (inFlight >= GITHUB_AT_ONCE || minute.served >= githubPerMinute)
    return [403, { message: "You have exceeded a secondary rate limit." }, GITHUB_WAIT_SECONDS];
  minute.served++;
  inFlight++;
  await sleep(LATENCY_MS);
  inFlight--;
  return [200, { id: 1 }];
}

async function slack(channel: string | null): Promise<Answer> {
  const isEarly = performance.now() < (channelOpensAt.get(channel) ?? 0);
  if (!isEarly) channelOpensAt.set(channel, performance.now() + SLACK_POST_EVERY_MS);
  await sleep(LATENCY_MS);
  return isEarly ? [429, { ok: false, error: "ratelimited" }, 1] : [200, { ok: true }];
}

const server = createServer({ keepAliveTimeout: 600_000 }, (request, response) => {
  const respond = async (form: string): Promise<void> => {
    const isSlack = request.url?.startsWith("/chat.");
    const [status, body, retryAfter] = await (isSlack ? slack(new URLSearchParams(form).get("channel")) : github());
    if (retryAfter) refused++;
    response.writeHead(status, {
      "content-type": "application/json",
      ...(retryAfter && { "retry-after": `${retryAfter}` }),
    });
    response.end(JSON.stringify(body));
  };
  // A caller that hangs up has sent no request.
  void text(request).then(respond, () => {});
});

serveJobs({
  async start(perMinute: number | null) {
    githubPerMinute = perMinute ?? Infinity;
    await once(server.listen({ host: "127.0.0.1", port: 0, backlog: 65_535 }), "listening");
    return server.address();
  },
  refused: () => refused,
});
