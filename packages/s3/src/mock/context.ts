import type { S3Operations } from "../schema/types.js";
import { bucketNamed, type Bucket, type State } from "./state.js";

export interface Context<Input> {
  readonly state: State;
  readonly input: Input;
  readonly url: URL;
}

export interface Addressed {
  readonly Bucket: string | undefined;
  readonly Key: string | undefined;
  readonly VersionId?: string | undefined;
}

export type InputOf<Name extends keyof S3Operations> = Omit<S3Operations[Name]["input"], "Body"> & { Body?: Buffer };
export type ReplyOf<Name extends keyof S3Operations> = Omit<S3Operations[Name]["output"], "Body" | "$metadata"> & {
  Body?: Buffer;
};

export type Handlers = {
  readonly [Name in keyof S3Operations]?: (context: Context<InputOf<Name>>) => ReplyOf<Name> | Promise<ReplyOf<Name>>;
};

export const bucketOf = ({ state, input }: Context<Pick<Addressed, "Bucket">>): Bucket =>
  bucketNamed(state, input.Bucket);
