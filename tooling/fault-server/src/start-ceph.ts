import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Daemons, until } from "./daemons.js";
import { freePort } from "./free-port.js";

const CREDENTIALS = { accessKeyId: "DUMMYKEY", secretAccessKey: "DUMMYSECRET" };

/** One monitor and one in-memory disk without authentication, on loopback, with every file in `folder`. */
function configuration(folder: string, fsid: string, monitor: string, gatewayPort: number): string {
  const settings = {
    fsid,
    mon_host: monitor,
    ...Object.fromEntries(["public", "cluster"].map((network) => [`${network}_addr`, "127.0.0.1"])),
    ...Object.fromEntries(["cluster", "service", "client"].map((party) => [`auth_${party}_required`, "none"])),
    ...Object.fromEntries(["mon", "osd", "rgw"].map((daemon) => [`${daemon}_data`, join(folder, daemon)])),
    ...Object.fromEntries(["run_dir", "crash_dir"].map((name) => [name, folder])),
    admin_socket: join(folder, "$name.$pid.asok"),
    log_file: join(folder, "$name.log"),
    mon_cluster_log_file: join(folder, "cluster.log"),
    ms_mon_client_mode: "crc",
    mon_data_avail_crit: 1,
    osd_objectstore: "memstore",
    osd_crush_chooseleaf_type: 0,
    osd_pool_default_size: 1,
    ...Object.fromEntries(["pg", "pgp"].map((groups) => [`osd_pool_default_${groups}_num`, 4])),
    ...Object.fromEntries(["load", "default"].map((list) => [`osd_class_${list}_list`, "*"])),
    rgw_frontends: `beast endpoint=127.0.0.1:${gatewayPort}`,
    rgw_thread_pool_size: 16,
  };
  return ["[global]", ...Object.entries(settings).map(([name, value]) => `${name} = ${value}`), ""].join("\n");
}

/** A real Ceph with its S3 gateway, which checks signatures. */
export async function startCeph(): Promise<
  Disposable & { readonly endpoint: string; readonly credentials: typeof CREDENTIALS }
> {
  const daemons = new Daemons(["ceph-mon", "ceph-osd", "radosgw"], "radosgw ceph-mon ceph-osd");
  const [fsid, monitor, port] = [crypto.randomUUID(), `v2:127.0.0.1:${await freePort()}`, await freePort()];
  const endpoint = `http://127.0.0.1:${port}`;
  const conf = `--conf=${join(daemons.folder, "ceph.conf")}`;
  for (const daemon of ["mon", "osd", "rgw"]) mkdirSync(join(daemons.folder, daemon));
  writeFileSync(join(daemons.folder, "ceph.conf"), configuration(daemons.folder, fsid, monitor, port));
  try {
    await daemons.run("monmaptool", "--create", "--fsid", fsid, "--addv", "a", `[${monitor}]`, "monmap");
    await daemons.run("ceph-mon", conf, "--id=a", "--mkfs", "--monmap", "monmap");
    daemons.start("ceph-mon", conf, "--id=a", "--foreground");
    await daemons.run("ceph", conf, "osd", "create");
    await daemons.run("ceph-osd", conf, "--id=0", "--mkfs");
    daemons.start("ceph-osd", conf, "--id=0", "--foreground");
    await daemons.run(
      "radosgw-admin",
      conf,
      "user",
      "create",
      "--uid=test",
      "--display-name=test",
      `--access-key=${CREDENTIALS.accessKeyId}`,
      `--secret-key=${CREDENTIALS.secretAccessKey}`,
    );
    daemons.start("radosgw", conf, "--foreground");
    await until("Ceph's gateway", async () => (await fetch(endpoint)).text());
  } catch (thrown) {
    daemons.stop();
    throw thrown;
  }
  return { endpoint, credentials: CREDENTIALS, [Symbol.dispose]: daemons.stop };
}
