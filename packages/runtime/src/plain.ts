import { constructorOf } from "./enum.js";
import { hasPayload, hasSeveral } from "./fields.js";
import { checked } from "./match.js";
import type { Plain, Revived } from "./types/plain.js";
import { EnumValue } from "./value.js";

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
      if (Array.isArray(input)) copies.set(input, input.slice());
      else if (isPlainObject(input)) copies.set(input, finish({ ...input }));
      else if ((input as EnumValue).$enum === 1) {
        copies.set(input, finish(fieldsOf(input as EnumValue)));
      }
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
const isPlainForm = (copy: object): copy is EnumValue =>
  typeof (copy as EnumValue)._variant === "string" &&
  Object.keys(copy).every((key) => ["_variant", "_data", "_arity"].includes(key));

const fromPlainForm = (form: EnumValue): EnumValue =>
  hasSeveral(checked(form))
    ? new EnumValue(form._variant, form._data, form._arity)
    : constructorOf(form._variant)(...(hasPayload(form) ? [form._data] : []));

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
