import { Halt, invalidInput, peek, peekText } from "@org/integration-core/adapter";
import type { SlackConnection } from "../request/connect.js";

/** As much of Slack's file object as is read. One from an event, `files.info` or a message will do. */
export interface SlackFile {
  readonly url_private?: string | undefined;
  readonly url_private_download?: string | undefined;
  readonly mimetype?: string | null | undefined;
  readonly filetype?: string | null | undefined;
  readonly size?: number | undefined;
}

const FILE_HOST = /^https:\/\/files(-origin)?\.slack(-gov)?\.com$/;

export const mayHaveToken = ({ origin }: URL, connection: SlackConnection): boolean =>
  FILE_HOST.test(origin) || origin === new URL(connection.url).origin;

/** A file object can come from anybody's event, and an external file's URL is another site's. */
export function locate(file: unknown, connection: SlackConnection): URL {
  const text =
    typeof file === "string" ? file : (peekText(file, "url_private") ?? peekText(file, "url_private_download"));
  const url = URL.parse(text ?? "");
  if (url && mayHaveToken(url, connection) && !url.username && !url.password) return url;
  if (url) throw invalidInput("file", "is not on one of Slack's file hosts, and no other may get the token.");
  if (peek(file, "mode") === "tombstone")
    throw new Halt({ kind: "NotFound", code: "file_deleted", message: "the file was deleted." });
  throw invalidInput("file", "has no url_private. Get the whole file object from files.info.");
}
