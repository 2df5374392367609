import * as sdk from "@aws-sdk/client-s3";
import { invalidInput, peek, peekFields, peekText, type Input } from "@org/integration-core/adapter";
import { isInBody, membersOf, readMember, type Member } from "./shape.js";

export type SdkCommand = Parameters<sdk.S3Client["send"]>[0];

/** One of S3's operations, as its command's schema describes it. */
export interface Operation {
  /** Such as "getObject". */
  readonly name: string;
  readonly Command: new (input: Input) => SdkCommand;
  readonly http: readonly [method: string, uri: string, status: number];
  readonly input: readonly Member[];
  readonly output: readonly Member[];
  /** The member that is the reply's whole body, if one is. */
  readonly payload: Member | undefined;
  readonly replyBody: "none" | "xml" | "text" | "stream" | "events";
  /** The name of the reply's root element, where the schema gives one. */
  readonly root: string | undefined;
}

export const upperFirst = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
const lowerFirst = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

export function operationNames(): string[] {
  return Object.keys(sdk).flatMap((name) =>
    /^[A-Z]\w+Command$/.test(name) ? [lowerFirst(name.slice(0, -"Command".length))] : [],
  );
}

function replyBodyOf(output: readonly Member[], payload: Member | undefined): Operation["replyBody"] {
  if (payload?.shape.type === "structure") return payload.traits.streaming ? "events" : "xml";
  if (payload) return payload.shape.type === "stream" ? "stream" : "text";
  return output.some(isInBody) ? "xml" : "none";
}

function describe(Command: Operation["Command"]): Operation {
  const schema = peek(new Command({}), "schema");
  const reply = readMember("output", peek(schema, 5));
  const output = membersOf(reply);
  const payload = output.find(({ traits }) => traits.httpPayload);
  return {
    name: lowerFirst(String(peek(schema, 2))),
    Command,
    // SAFETY: every S3 operation has this trait.
    http: peek(schema, 3, "http") as Operation["http"],
    input: membersOf(readMember("input", peek(schema, 4))),
    output,
    payload,
    replyBody: replyBodyOf(output, payload),
    root: payload ? (payload.traits.xmlName ?? payload.name) : reply.traits.xmlName,
  };
}

const described = new Map<string, Operation>();

export function operationNamed(name: string): Operation {
  let operation = described.get(name);
  if (operation) return operation;
  const Command: Operation["Command"] | undefined = Reflect.get(sdk, `${upperFirst(name)}Command`);
  if (!Command) throw invalidInput("command", "is not one that the installed @aws-sdk/client-s3 has.");
  described.set(name, (operation = describe(Command)));
  return operation;
}

/** The name of a command's operation, or `undefined` for anything that is not one of S3's commands. */
export function nameOfCommand(command: unknown): string | undefined {
  const name = peek(command, "schema", 1) === "com.amazonaws.s3" && peekText(command, "schema", 2);
  return name ? lowerFirst(name) : undefined;
}

/** A new command, since the SDK writes into a command and its input. It keeps the middleware of the caller's `original`. */
export function commandFor({ Command }: Operation, input: Input, original?: SdkCommand): SdkCommand {
  const configuration = input.CreateBucketConfiguration;
  const command = new Command(
    configuration ? { ...input, CreateBucketConfiguration: peekFields(configuration) } : input,
  );
  if (original) command.middlewareStack.use(original.middlewareStack);
  return command;
}
