import { constructorOf } from "../enum/factory.js";
import { type Fields, hasPayload, hasSeveral } from "../enum/fields.js";
import { isEnum } from "../enum/match.js";
import { createValue, type EnumValue } from "../enum/value.js";
import { copyDeep } from "./copy.js";
import type { Plain, Revived } from "./types.js";

/** An object with further keys is not ours, and turning it into a value would drop them. */
const isPlainForm = (copy: object): copy is Fields =>
  typeof (copy as Fields)._variant === "string" &&
  Object.keys(copy).every((key) => ["_variant", "_data", "_arity"].includes(key));

const fromPlainForm = (form: Fields): EnumValue => {
  const { _variant, _data, _arity } = form;
  if (!isEnum(form)) throw new TypeError(`The _arity of ${_variant} does not fit its _data`);
  return hasSeveral(form)
    ? createValue(_variant, _data, _arity)
    : constructorOf(_variant)(...(hasPayload(form) ? [_data] : []));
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
