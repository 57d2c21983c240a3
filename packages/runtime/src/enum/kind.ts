import { describe } from "./errors.js";
import { type Fields, hasFields, hasMethods } from "./fields.js";

/** The names that tell a Result from an Option, for the code that serves both. */
export interface Kind {
  readonly success: string;
  readonly failure: string;
}

export const resultKind: Kind = { success: "Ok", failure: "Err" };
export const optionKind: Kind = { success: "Some", failure: "None" };

const nameOf = (input: unknown): string => {
  if (!hasFields(input)) return describe(input);
  return hasMethods(input) ? input._variant : `${input._variant} in plain form: revive it first`;
};

/** Without this check a forgotten `await` or `return` would pass for a failure. */
export const ofKind = <Value extends Fields>(kind: Kind, input: unknown): Value => {
  const { success, failure } = kind;
  const value = input as Value;
  if (hasMethods(value) && (value._variant === success || value._variant === failure)) return value;
  throw new TypeError(`Expected ${success} or ${failure}, got ${nameOf(input)}`);
};
