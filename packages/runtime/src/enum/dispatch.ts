import { alwaysHasPayload, argsOf, type Fields, hasFields } from "./fields.js";

export type UntypedArms = Record<string, ((...args: unknown[]) => unknown) | undefined>;

interface Subject extends Fields {
  $unmatched(...arms: string[]): never;
}

/** False for `_`, and for a `toString` or the like that the arms only inherit from Object. */
const mayNameArm = (variant: string, arms: UntypedArms): boolean =>
  variant !== "_" && (!(variant in Object.prototype) || Object.hasOwn(arms, variant));

const capitalZ = 90;

const withNoArm = (value: Subject, arms: UntypedArms): unknown =>
  arms._ ? arms._() : value.$unmatched(...Object.keys(arms));

/**
 * `apply` is slow, so the usual numbers of arguments each have a call of their own. Each looks its
 * arm up too: a look-up that sees few names is one that the engine can cache. Comparing
 * `undefined` with a number is slow, so the cases that have no `_arity` come first.
 */
export const dispatch = (value: Subject, arms: UntypedArms): unknown => {
  const { _variant: variant, _data: data, _arity: arity } = value;
  // A capital settles `mayNameArm` for most names, at a fraction of its cost.
  if (variant.charCodeAt(0) <= capitalZ || mayNameArm(variant, arms)) {
    if (arity === undefined && data !== undefined) {
      const arm = arms[variant];
      if (arm !== undefined) return arm.call(arms, data);
    } else if (arity === undefined && !alwaysHasPayload(variant)) {
      const arm = arms[variant];
      if (arm !== undefined) return arm.call(arms);
    } else if (arity === 2) {
      const arm = arms[variant];
      if (arm !== undefined) return arm.call(arms, (data as unknown[])[0], (data as unknown[])[1]);
    } else {
      const arm = arms[variant];
      if (arm !== undefined) return arm.apply(arms, argsOf(value));
    }
  }
  return withNoArm(value, arms);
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
