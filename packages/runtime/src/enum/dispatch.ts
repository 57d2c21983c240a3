import { argsOf, type Fields, hasFields, hasPayload } from "./fields.js";

export type UntypedArms = Record<string, ((...args: unknown[]) => unknown) | undefined>;

interface Subject extends Fields {
  readonly $args: unknown[];
  $unmatched(...arms: string[]): never;
}

/** False for `_`, and for a `toString` or the like that the arms only inherit from Object. */
const mayNameArm = (variant: string, arms: UntypedArms): boolean =>
  variant !== "_" && (!(variant in Object.prototype) || Object.hasOwn(arms, variant));

const capitalZ = 90;

/** Settles `mayNameArm` for most names at a fraction of its cost. */
const startsLikeTypeName = (variant: string): boolean => variant.charCodeAt(0) <= capitalZ;

export const dispatch = (value: Subject, arms: UntypedArms): unknown => {
  const { _variant: variant, _data: data, _arity: arity } = value;
  const arm = arms[variant];
  if (arm === undefined || !(startsLikeTypeName(variant) || mayNameArm(variant, arms))) {
    return arms._ ? arms._() : value.$unmatched(...Object.keys(arms));
  }
  // `apply` is slow, so the usual numbers of arguments each have a call of their own.
  if (arity === undefined && data !== undefined) return arm.call(arms, data);
  if (arity === 2) return arm.call(arms, (data as unknown[])[0], (data as unknown[])[1]);
  return hasPayload(value) ? arm.apply(arms, value.$args) : arm.call(arms);
};

/** Runs the arm for an error's variant. With no such arm, or no enum, it gives `unhandled`. */
export const handleError = (error: unknown, arms: UntypedArms, unhandled: unknown): unknown => {
  const arm = hasFields(error) && mayNameArm(error._variant, arms) && arms[error._variant];
  return arm ? arm.apply(arms, argsOf(error)) : unhandled;
};

/** With each name spelt out, an engine can inline the arms and never allocate their object. */
export const dispatchOutcome = (value: Subject, arms: UntypedArms): unknown => {
  const { _variant: variant, _data: data } = value;
  if (value._arity === undefined) {
    if (variant === "Ok" && arms.Ok) return arms.Ok(data);
    if (variant === "Err" && arms.Err) return arms.Err(data);
    if (variant === "Some" && arms.Some) return arms.Some(data);
    if (variant === "None" && arms.None && data === undefined) return arms.None();
  }
  return dispatch(value, arms);
};
