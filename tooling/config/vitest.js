import { fileURLToPath } from "node:url";

const needsServers = "src/**/*.servers.test.ts";

/** `vitest --mode servers` runs the tests that start Ceph or Redis; any other mode runs the rest. */
export default ({ mode }) => ({
  test: {
    ...(mode === "servers"
      ? { include: [needsServers], hookTimeout: 180_000, fileParallelism: false }
      : {
          include: ["src/**/*.test.ts"],
          exclude: [needsServers],
          typecheck: { enabled: true, include: ["src/**/*.test-d.ts"], ignoreSourceErrors: true },
        }),
    testTimeout: 60_000,
    setupFiles: [fileURLToPath(new URL("loopback-only.js", import.meta.url))],
  },
});
