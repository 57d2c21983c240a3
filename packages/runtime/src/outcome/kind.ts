import { describe } from "../enum/errors.js";
import { isEnum } from "../enum/match.js";
import { type EnumValue, isLive } from "../enum/value.js";

/** The names that tell a Result from an Option, for the code that serves both. */
export type Kind = readonly [success: string, failure: string];

export const resultKind: Kind = ["Ok", "Err"];
export const optionKind: Kind = ["Some", "None"];

/** Without this check a forgotten `await` or `return` would pass for a failure. */
export const ofKind = (kind: Kind, input: unknown): EnumValue => {
  if (isLive(input) && (input._variant === kind[0] || input._variant === kind[1])) return input;
  const found = isEnum(input)
    ? input._variant + (isLive(input) ? "" : " in plain form: revive it first")
    : describe(input);
  throw new TypeError(`Expected ${kind.join(" or ")}, got ${found}`);
};
