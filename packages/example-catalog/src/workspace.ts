import type { GitHubOptions } from "@org/integration-github";
import type { S3Options } from "@org/integration-s3";
import type { SlackOptions } from "@org/integration-slack";

export interface Service {
  readonly repo?: { readonly owner: string; readonly repo: string };
}

/** One customer. Each integration is there only if they have connected it. */
export interface Workspace {
  readonly services: Readonly<Record<string, Service>>;
  readonly github?: GitHubOptions;
  readonly slack?: SlackOptions;
  readonly s3?: S3Options;
  readonly reports?: { readonly bucket: string; readonly channel: string };
}

/** Stands for the service's own database, and may throw as one does. */
export type FindWorkspace = (id: string) => Promise<Workspace | undefined>;
