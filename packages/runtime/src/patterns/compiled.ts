// What compiled patterns call. See docs/formats.md. Nothing here may need the parser.
import { structureText } from "../enum/debug-text.js";
import { MatchError } from "../enum/errors.js";
import type { Fields } from "../enum/fields.js";
import { isEnum } from "../enum/match.js";
import { EnumValue } from "../enum/value.js";

const viewOf = (input: unknown): EnumValue =>
  isEnum(input)
    ? new EnumValue(input._variant, input._data, (input as Fields)._arity)
    : new EnumValue(undefined as never);

/** As `match.open`, except that what is no enum gives a view with no variant. */
export const open = (input: EnumValue): EnumValue =>
  input != null && input.$enum === 1 && typeof input.match === "function" ? input : viewOf(input);

export const lengthOf = (input: unknown): number => (Array.isArray(input) ? input.length : -1);

/** `MatchError` names its value by `_variant`, which a subject may lack. */
export const unmatched = (value: unknown, ...patterns: string[]): never => {
  throw Object.assign(new MatchError({ _variant: structureText(value) }, patterns), { value });
};

/** @internal */
export const $patterns = { open, lengthOf, unmatched };
