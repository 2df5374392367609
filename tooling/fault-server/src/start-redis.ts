import { Daemons, until } from "./daemons.js";
import { freePort } from "./free-port.js";

export interface RedisServer extends Disposable {
  readonly url: string;
  /** Stops the process, so that connections stay open and nothing answers. */
  freeze(): void;
  thaw(): void;
  kill(): Promise<void>;
  restart(): Promise<void>;
}

/** A real Redis on loopback. As a cluster it is one node with every slot, which still refuses a command that spans slots. */
export async function startRedis({ cluster = false } = {}): Promise<RedisServer> {
  const daemons = new Daemons(["redis-server", "redis-cli"], "redis-server");
  const port = String(await freePort());
  const clustered = cluster
    ? ["--cluster-enabled", "yes", "--cluster-port", String(await freePort()), "--cluster-announce-ip", "127.0.0.1"]
    : [];
  const ask = (...command: string[]): Promise<string> => daemons.run("redis-cli", "-p", port, ...command);
  const launch = async (): Promise<ReturnType<Daemons["start"]>> => {
    const started = daemons.start("redis-server", "--bind", "127.0.0.1", "--port", port, "--save", "", ...clustered);
    await until("Redis", async () => (await ask("ping")).includes("PONG"));
    return started;
  };

  let child = await launch();
  if (cluster) {
    await ask("cluster", "addslotsrange", "0", "16383");
    await until("The cluster", async () => (await ask("cluster", "info")).includes("cluster_state:ok"));
  }
  return {
    url: `redis://127.0.0.1:${port}`,
    freeze: () => child.kill("SIGSTOP"),
    thaw: () => child.kill("SIGCONT"),
    kill: () => daemons.kill(child),
    restart: async () => void (child = await launch()),
    [Symbol.dispose]: daemons.stop,
  };
}
