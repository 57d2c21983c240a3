import { describe } from "../enum/errors.js";
import { isEnum } from "../enum/match.js";
import { type EnumValue, isLive } from "../enum/value.js";

/** The names that tell a Result from an Option, for the code that serves both. */
export interface Kind {
  readonly success: string;
  readonly failure: string;
}

export const resultKind: Kind = { success: "Ok", failure: "Err" };
export const optionKind: Kind = { success: "Some", failure: "None" };

const nameOf = (input: unknown): string => {
  if (!isEnum(input)) return describe(input);
  return isLive(input) ? input._variant : `${input._variant} in plain form: revive it first`;
};

/** Without this check a forgotten `await` or `return` would pass for a failure. */
export const ofKind = (kind: Kind, input: unknown): EnumValue => {
  const { success, failure } = kind;
  if (isLive(input) && (input._variant === success || input._variant === failure)) return input;
  throw new TypeError(`Expected ${success} or ${failure}, got ${nameOf(input)}`);
};
