import { type Fields, hasPayload, hasSeveral } from "./fields.js";

export type UntypedArms = Record<string, ((...args: unknown[]) => unknown) | undefined>;

interface Subject extends Fields {
  $unmatched(...arms: string[]): never;
}

/** False for `_`, and for a `toString` or the like that the arms only inherit from Object. */
const mayNameArm = (variant: string, arms: UntypedArms): boolean =>
  variant !== "_" && (!(variant in Object.prototype) || Object.hasOwn(arms, variant));

const capitalZ = 90;

/** Settles `mayNameArm` for most names at a fraction of its cost. */
const startsLikeTypeName = (variant: string): boolean => variant.charCodeAt(0) <= capitalZ;

const runDefault = (value: Subject, arms: UntypedArms): unknown =>
  arms._ ? arms._() : value.$unmatched(...Object.keys(arms));

export const dispatch = (value: Subject, arms: UntypedArms): unknown => {
  const variant = value._variant;
  const arm = arms[variant];
  if (arm === undefined || !(startsLikeTypeName(variant) || mayNameArm(variant, arms))) {
    return runDefault(value, arms);
  }
  if (!hasSeveral(value)) return hasPayload(value) ? arm.call(arms, value._data) : arm.call(arms);
  const args = value._data;
  // `apply` is slow, and most tuples are pairs.
  return args.length === 2 ? arm.call(arms, args[0], args[1]) : arm.apply(arms, args);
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
