import { constructorOf } from "../enum/factory.js";
import { type Fields, hasPayload, hasSeveral } from "../enum/fields.js";
import { isEnum } from "../enum/match.js";
import { EnumValue, isLive } from "../enum/value.js";
import type { Plain, Revived } from "./types.js";

type Container = Record<string, unknown>;

/** By the length of the chain, so that objects from another realm count. */
const isPlainObject = (input: object): boolean =>
  !Object.getPrototypeOf(Object.getPrototypeOf(input) ?? input);

const fieldsOf = ({ _variant, _data, _arity }: EnumValue): object => ({
  _variant,
  ...(_data !== undefined && { _data }),
  ...(_arity && { _arity }),
});

/**
 * Copies arrays, plain objects and values, each as an array or a plain object that `finish` may
 * replace. The Map is both the work list and the memory that keeps cycles and shared parts.
 */
const copyDeep = (root: unknown, finish: (copy: object) => object): unknown => {
  const copies = new Map<unknown, object>();
  const copyOf = (input: unknown): unknown => {
    if (input && typeof input === "object" && !copies.has(input)) {
      if (Array.isArray(input)) copies.set(input, Object.assign(input.slice(), input));
      else if (isPlainObject(input)) copies.set(input, finish({ ...input }));
      else if (isLive(input)) copies.set(input, finish(fieldsOf(input)));
    }
    return copies.get(input) ?? input;
  };
  const result = copyOf(root);
  for (const copy of copies.values() as Iterable<Container>) {
    // The copy already owns each key, so storing to `__proto__` is storing data.
    for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key]);
  }
  return result;
};

/** An object with further keys is not ours, and turning it into a value would drop them. */
const isPlainForm = (copy: object): copy is Fields =>
  typeof (copy as Fields)._variant === "string" &&
  Object.keys(copy).every((key) => ["_variant", "_data", "_arity"].includes(key));

const fromPlainForm = (form: Fields): EnumValue => {
  const { _variant, _data, _arity } = form;
  if (!isEnum(form)) throw new TypeError(`The _arity of ${_variant} does not fit its _data`);
  return hasSeveral(form)
    ? new EnumValue(_variant, _data, _arity)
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
