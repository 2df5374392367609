// The very types and not copies of them, so that a user's declaration file can name them through this package.
// Only types are taken from this file, so it is never loaded.
import { result } from "true-myth";

// @ts-expect-error verbatimModuleSyntax takes it for code that will run
import Ok = result.Ok;
// @ts-expect-error verbatimModuleSyntax takes it for code that will run
import Err = result.Err;

export type { Err, Ok };
