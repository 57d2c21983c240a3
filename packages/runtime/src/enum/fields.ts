/** What a value and its plain form have in common. See docs/formats.md. */
export interface Fields {
  readonly _variant: string;
  readonly _data?: unknown;
  readonly _arity?: number | undefined;
}

export type UntypedArms = Record<string, ((...args: unknown[]) => unknown) | undefined>;

export const isSuccess = (variant: string): boolean => variant === "Ok" || variant === "Some";

export const alwaysHasPayload = (variant: string): boolean =>
  isSuccess(variant) || variant === "Err";

// Comparing `undefined` with a number is slow enough to show in a compiled match.
export const hasSeveral = (value: Fields): value is Fields & { _data: unknown[] } =>
  value._arity !== undefined && value._arity > 1;

export const hasPayload = (value: Fields): unknown =>
  value._data !== undefined || value._arity || alwaysHasPayload(value._variant);

export const dispatch = (
  value: Fields & { $unmatched(...arms: string[]): never },
  arms: UntypedArms,
): unknown => {
  const variant = value._variant;
  const arm = arms[variant];
  // Neither `_` nor any member of Object.prototype sorts before "[", as every capital does.
  if (
    arm !== undefined &&
    (variant.charCodeAt(0) < 91 ||
      (variant !== "_" && (!(variant in {}) || Object.hasOwn(arms, variant))))
  ) {
    if (hasSeveral(value)) return arm.apply(arms, value._data);
    return hasPayload(value) ? arm.call(arms, value._data) : arm.call(arms);
  }
  if (arms._) return arms._();
  return value.$unmatched(...Object.keys(arms));
};
