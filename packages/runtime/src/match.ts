import { MatchError, refuse } from "./errors.js";
import { dispatch, type Fields, hasSeveral, type UntypedArms } from "./fields.js";
import type { AnyEnum, Arms, Data, SchemaOf } from "./types/enum.js";
import { Value } from "./value.js";

export const isEnum = (input: unknown): input is AnyEnum => {
  const value = input as Fields;
  return (
    typeof value?._variant === "string" &&
    ((value._arity ?? 1) === 1 ||
      (hasSeveral(value) && Array.isArray(value._data) && value._data.length === value._arity))
  );
};

const checked = (input: unknown): Fields =>
  (input as Value)?.$enum === 1 || isEnum(input) ? (input as Fields) : refuse("an enum", input);

const open = (input: Value): Value =>
  input?.$enum === 1
    ? input
    : Object.assign(new Value(checked(input)._variant, input._data, input._arity), {
        $unmatched(...arms: string[]): never {
          throw new MatchError(input, arms);
        },
      });

export const match: <V extends AnyEnum, R>(value: V, arms: Arms<SchemaOf<V>, R>) => R =
  Object.assign(
    (value: unknown, arms: unknown) => dispatch(checked(value), arms as UntypedArms) as never,
    { open },
  );

export const ifLet: <V extends AnyEnum, K extends keyof SchemaOf<V>, R>(
  value: V,
  variant: K,
  fn: (data: Data<SchemaOf<V>[K]>) => R,
) => R | null = /* @__PURE__ */ Object.assign(
  (value: Fields, variant: unknown, fn: (data: never) => unknown) =>
    (checked(value)._variant === variant ? fn(value._data as never) : null) as never,
  { open },
);
