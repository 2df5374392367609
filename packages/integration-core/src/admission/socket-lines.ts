import type { SocketPool } from "../contract/adapter.js";
import { Line } from "./line.js";

const FIRST_SWEEP_AT = 64;

interface Lines {
  readonly byHost: Map<string, Line>;
  sweepAt: number;
}

const linesOf = new WeakMap<object, Lines>();

/** The line for a pool's sockets, whichever clients and credentials use them. Enter it at once: an idle one may go. */
export function socketLine({ owner, host }: SocketPool): Line {
  const lines = linesOf.get(owner) ?? { byHost: new Map<string, Line>(), sweepAt: FIRST_SWEEP_AT };
  const known = lines.byHost.get(host);
  if (known) return known;
  if (lines.byHost.size >= lines.sweepAt) {
    for (const [name, line] of lines.byHost) if (line.isIdle) lines.byHost.delete(name);
    lines.sweepAt = Math.max(FIRST_SWEEP_AT, lines.byHost.size * 2);
  }
  const line = new Line();
  lines.byHost.set(host, line);
  linesOf.set(owner, lines);
  return line;
}
