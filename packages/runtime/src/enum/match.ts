import type { UntypedArms } from "./dispatch.js";
import { describe } from "./errors.js";
import { hasFields } from "./fields.js";
import type { AnyEnum, AsyncMatch, IfLet, Match } from "./types/match.js";
import { EnumValue } from "./value.js";

/**
 * Whether `match` accepts `input`: a value from any copy of this package, or its plain form. It
 * knows no schema, so it checks neither the variant's name nor its payload.
 *
 * @example
 * isEnum(Some(1)); // true
 * isEnum({ _variant: "Idle" }); // true
 * isEnum("Idle"); // false
 */
export const isEnum: (input: unknown) => input is AnyEnum = hasFields;

const viewOf = (input: unknown): EnumValue => {
  if (!hasFields(input)) throw new TypeError(`Expected an enum, got ${describe(input)}`);
  const view = new EnumValue(input._variant, input._data, input._arity);
  view.$unmatched = view.$unmatched.bind(input);
  return view;
};

/**
 * The entry of every match on something not known to be a value: see docs/formats.md. It spells out
 * `isLive`, which as a call, or with `?.`, adds a third to a compiled match.
 */
const open = (input: EnumValue): EnumValue =>
  input != null && input.$enum === 1 && typeof input.match === "function" ? input : viewOf(input);

/**
 * Runs the arm for the value's variant with the constructor's arguments, or else `_` with none.
 * Unlike the method, it also takes a plain form.
 *
 * @example
 * match(Job.Span(1, 4), { Span: (from, to) => to - from, _: () => 0 }); // 3
 */
export const match = /* @__PURE__ */ Object.assign(
  (value: EnumValue, arms: UntypedArms) => open(value).match(arms),
  { open },
) as unknown as Match;

/**
 * Calls `fn` with the value's `_data` if it is that variant, and otherwise returns `null`.
 *
 * @example
 * ifLet(Job.Span(1, 4), "Span", ([from, to]) => to - from); // 3
 * ifLet(Job.Idle(), "Span", ([from, to]) => to - from); // null
 */
export const ifLet = /* @__PURE__ */ Object.assign(
  (value: EnumValue, variant: string, fn: (data: unknown) => unknown) =>
    open(value)._variant === variant ? fn(value._data) : null,
  { open },
) as unknown as IfLet;

/**
 * Awaits a value or its plain form, then matches it.
 *
 * @example
 * await asyncMatch(loadJob(), { Log: (text) => text, _: () => "" });
 */
export const asyncMatch = (async (value: Promise<EnumValue>, arms: UntypedArms) =>
  open(await value).match(arms)) as unknown as AsyncMatch;
