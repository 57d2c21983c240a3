import { describe } from "../enum/errors.js";
import { isPlainObject } from "../enum/objects.js";
import { type EnumValue, isLive } from "../enum/value.js";

type Container = Record<string, unknown>;

/**
 * Plain objects that a copy would break: React's elements, contexts and wrapped components, Vue's
 * nodes, and tagged objects such as a module's namespace.
 */
const hasIdentity = (input: Container): boolean =>
  typeof input.$$typeof === "symbol" ||
  input.__v_isVNode === true ||
  describe(input) !== "[object Object]";

/** Listing an array's keys makes a string of each index, which costs several times the copy. */
const hasOnlyItems = (array: unknown[]): boolean =>
  Object.values(array).length === array.length && !Array.prototype.includes.call(array, undefined);

const copyOfArray = (array: unknown[]): unknown[] => {
  const copy = Array.prototype.slice.call(array);
  if (hasOnlyItems(array)) return copy;
  // Defined rather than assigned, so that a key `__proto__` stays data.
  return Object.defineProperties(copy, Object.getOwnPropertyDescriptors({ ...array }) as never);
};

const fieldsOf = ({ _variant, _data, _arity }: EnumValue): object => ({
  _variant,
  ...(_data !== undefined && { _data }),
  ...(_arity && { _arity }),
});

/**
 * Copies arrays, plain objects and values, each as an array or a plain object that `finish` may
 * replace. The Map is both the work list and the memory that keeps cycles and shared parts.
 */
export const copyDeep = (root: unknown, finish: (copy: object) => object): unknown => {
  const copies = new Map<unknown, object>();
  const copyOf = (input: unknown): unknown => {
    if (!input || typeof input !== "object") return input;
    if (!copies.has(input)) {
      if (Array.isArray(input)) copies.set(input, copyOfArray(input));
      else if (isPlainObject(input)) {
        if (!hasIdentity(input as Container)) copies.set(input, finish({ ...input }));
      } else if (isLive(input)) copies.set(input, finish(fieldsOf(input)));
    }
    return copies.get(input) ?? input;
  };
  const result = copyOf(root);
  for (const copy of copies.values() as Iterable<Container>) {
    if (Array.isArray(copy) && hasOnlyItems(copy)) {
      for (let index = 0; index < copy.length; index++) copy[index] = copyOf(copy[index]);
    } else {
      // The copy already owns each key, so storing to `__proto__` is storing data.
      for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key]);
    }
  }
  return result;
};
