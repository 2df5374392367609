import type { Sequence } from "@org/integration-core/testing";

export interface Commit {
  readonly sha: string;
  readonly message: string;
  readonly author: string;
  readonly date: string;
  readonly parents: readonly Commit[];
  readonly files: ReadonlyMap<string, Buffer>;
}

export interface Label {
  readonly id: number;
  name: string;
  color: string;
  description: string | null;
}

export interface Pull {
  readonly head: string;
  base: string;
  readonly draft: boolean;
  /** Where the head was last seen, for when its branch is deleted. */
  headSha: string;
  merged?: { readonly sha: string; readonly at: string };
}

export interface Issue {
  readonly id: number;
  readonly number: number;
  readonly author: string;
  title: string;
  body: string | null;
  state: "open" | "closed";
  labels: Label[];
  readonly created_at: string;
  updated_at: string;
  closed_at: string | null;
  readonly pull?: Pull | undefined;
}

export interface Comment {
  readonly id: number;
  readonly issue: number;
  readonly author: string;
  body: string;
  readonly created_at: string;
  updated_at: string;
}

export interface Release {
  readonly id: number;
  tag_name: string;
  name: string | null;
  body: string | null;
  draft: boolean;
  prerelease: boolean;
  readonly target_commitish: string;
  readonly created_at: string;
  readonly assets: { readonly id: number; readonly name: string; readonly size: number; readonly state: string }[];
}

export interface Repo {
  readonly id: number;
  readonly owner: string;
  readonly name: string;
  readonly created_at: string;
  description: string | null;
  private: boolean;
  archived: boolean;
  default_branch: string;
  /** In the order they were made. */
  readonly commits: Map<string, Commit>;
  /** By full name, such as "refs/heads/main". */
  readonly refs: Map<string, Commit>;
  readonly issues: Issue[];
  comments: Comment[];
  labels: Label[];
  releases: Release[];
}

export interface State {
  readonly sequence: Sequence;
  login: string;
  readonly repos: Map<string, Repo>;
  readonly tokens: Map<string, { readonly scopes: readonly string[] | undefined; readonly login: string | undefined }>;
  quota: number | undefined;
  readonly used: Map<string, number>;
}
