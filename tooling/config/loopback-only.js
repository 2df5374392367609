// Loaded before every test and child process, so that a wrong base URL fails instead of reaching a vendor.
import { Socket } from "node:net";

process.env.AWS_EC2_METADATA_DISABLED = "true";
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = "true";

const connect = Reflect.get(Socket.prototype, "connect");
Socket.prototype.connect = function (...args) {
  const [target, second] = args.flat();
  const host = typeof target === "object" ? target.host : second;
  if (typeof host === "string" && !["127.0.0.1", "localhost", "::1"].includes(host)) {
    throw new Error(`Tests may only reach loopback, not ${host}`);
  }
  return connect.apply(this, args);
};
