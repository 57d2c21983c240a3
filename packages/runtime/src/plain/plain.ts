import { alwaysHasPayload, type Fields, hasFields, hasSeveral } from "../enum/fields.js";
import { createValue, type EnumValue } from "../enum/value.js";
import { copyDeep } from "./copy.js";
import { isPlainForm } from "./form.js";
import type { Plain, Revived } from "./types.js";

const fromPlainForm = (form: Fields): EnumValue => {
  const { _variant, _data, _arity } = form;
  if (!hasFields(form)) throw new TypeError(`The _arity of ${_variant} does not fit its _data`);
  // As a constructor does, keep an `_arity` of one only where `_data` cannot show it.
  const needsArity = hasSeveral(form) || (_data === undefined && !alwaysHasPayload(_variant));
  return createValue(_variant, _data, (needsArity && _arity) || undefined);
};

/**
 * A deep copy in which every value is a plain object, for Redux, React Server Components and
 * anything else that refuses instances. Dates and other instances pass through as they are.
 *
 * @example
 * toPlain({ jobs: [Job.Log("x")] }); // { jobs: [{ _variant: "Log", _data: "x" }] }
 */
export const toPlain = <T>(input: T): Plain<T> => copyDeep(input, (copy) => copy) as Plain<T>;

/**
 * A deep copy in which every plain form is a value with methods again. It undoes `toPlain`,
 * `structuredClone` and a trip through JSON, and checks no payload.
 *
 * @example
 * const job: EnumType<Job> = revive(JSON.parse('{"_variant":"Log","_data":"x"}'));
 * job.isLog(); // true
 */
export const revive = <T>(input: T): Revived<T> =>
  copyDeep(input, (copy) => (isPlainForm(copy) ? fromPlainForm(copy) : copy)) as Revived<T>;
