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
