/** What a value and its plain form have in common. See docs/formats.md. */
export interface Fields {
  readonly _variant: string;
  readonly _data?: unknown;
  readonly _arity?: number | undefined;
}

export const isSuccess = (variant: string): boolean => variant === "Ok" || variant === "Some";

export const alwaysHasPayload = (variant: string): boolean =>
  isSuccess(variant) || variant === "Err";

/** Whether the name is one of Option's or Result's. */
export const isOutcome = (variant: string): boolean =>
  alwaysHasPayload(variant) || variant === "None";

// Comparing `undefined` with a number is slow enough to show in a compiled match.
export const hasSeveral = (value: Fields): value is Fields & { _data: unknown[] } =>
  value._arity !== undefined && value._arity > 1;

export const hasPayload = (value: Fields): boolean =>
  value._data !== undefined || Boolean(value._arity) || alwaysHasPayload(value._variant);

/** The arguments that the constructor got, as a new array. */
export const argsOf = (value: Fields): unknown[] => {
  if (hasSeveral(value)) return [...value._data];
  return hasPayload(value) ? [value._data] : [];
};

/** Whether `input` names a variant, and has no `_arity` or one that fits its `_data`. */
export const hasFields = (input: unknown): input is Fields => {
  const value = input as Fields;
  if (typeof value?._variant !== "string") return false;
  if (!hasSeveral(value)) return (value._arity ?? 1) === 1;
  return Array.isArray(value._data) && value._data.length === value._arity;
};

/** Whether `input` is a value of any copy of the package. JSON can say `$enum` too, but not `match`. */
export const hasMethods = (input: unknown): boolean =>
  (input as Marked)?.$enum === 1 && typeof (input as Marked).match === "function";

interface Marked {
  readonly $enum?: unknown;
  readonly match?: unknown;
}
