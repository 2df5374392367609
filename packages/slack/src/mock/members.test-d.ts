import { expectTypeOf, test } from "vitest";
import type { SlackOperations } from "../client.js";
import type { MEMBERS } from "../test-support/mock-members.js";

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;
type Keys<Args> = Args extends unknown ? (string extends keyof Args ? never : keyof Args & string) : never;
type Missing = {
  [
    Name in keyof typeof MEMBERS
  ]: `${Name} ${Exclude<Keys<SlackOperations[Name]["args"]>, Words<(typeof MEMBERS)[Name]> | "token">}`;
}[keyof typeof MEMBERS];

test("the table has every argument that the SDK's types have", () => {
  expectTypeOf<Missing>().toBeNever();
});
