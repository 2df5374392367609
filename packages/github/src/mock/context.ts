import { peekList } from "@org/integration-core/adapter";
import { invalid } from "./failures.js";
import type { Grant, Repo, State } from "./model.js";
import type { GitHubRequest } from "./read-request.js";
import type { Data, OperationName } from "./replies.js";

export interface Context {
  readonly state: State;
  readonly request: GitHubRequest;
  readonly input: Record<string, unknown>;
  readonly login: string;
  readonly grant: Grant;
  /** Headers to add to the reply. */
  readonly headers: Headers;
  /** Default: 201 for a POST, else 200. */
  status?: number;
  /** The repository in the path. Asking for one that is missing or hidden answers 404. */
  readonly repo: Repo;
}

/** A body that is not the JSON of the operation's type. */
export class Raw {
  readonly content: Buffer | string;
  readonly type: string;

  constructor(content: Buffer | string, type: string) {
    this.content = content;
    this.type = type;
  }
}

type Reply<Name extends OperationName> = [Data<Name>] extends [never] ? void : Data<Name>;

/** Each gives the reply's data, or nothing for a 204. */
export type Handlers = { readonly [Name in OperationName]?: (context: Context) => Reply<Name> | Raw | Response };

export const noContent = (): Response => new Response(null, { status: 204 });

export const text = (value: unknown): string | undefined =>
  typeof value === "string" || typeof value === "number" ? String(value) : undefined;
export const texts = (value: unknown): string[] => peekList(value).flatMap((each) => text(each) ?? []);
export const isTrue = (value: unknown): boolean => value === true || value === "true";

export function requiredText({ input }: Context, resource: string, field: string): string {
  const value = text(input[field]);
  if (!value?.trim()) throw invalid(resource, field, "missing_field");
  return value;
}

/** A field that is one of some words, if it was given. */
export function choice<const Word extends string>(
  { input }: Pick<Context, "input">,
  field: string,
  words: readonly Word[],
): Word | undefined {
  const given = input[field];
  const word = words.find((each) => each === given);
  if (word === undefined && given !== undefined && given !== null) throw invalid("Request", field, "invalid");
  return word;
}

/** Copies the fields that the request gave. */
export function update(target: object, { input }: Context, ...fields: string[]): void {
  for (const field of fields) if (input[field] !== undefined) Reflect.set(target, field, input[field]);
}

export const byId = <T extends { readonly data: { readonly id: number } }>(
  items: readonly T[],
  id: unknown,
): T | undefined => items.find(({ data }) => data.id === id);
export const without = <T>(items: readonly T[], item: T): T[] => items.filter((each) => each !== item);
