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
