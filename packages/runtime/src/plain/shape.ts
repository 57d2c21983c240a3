// What `equals` and `keyOf` see of an object. Both read it here, so that they cannot disagree.
import { describe } from "../enum/errors.js";
import { argsOf, type Fields, hasFields } from "../enum/fields.js";
import { isPlainObject } from "../enum/objects.js";
import { isLive } from "../enum/value.js";
import { isPlainForm } from "./form.js";

/** Two objects are equal if their labels are the same and their items are equal. */
export interface Shape {
  readonly label: string;
  readonly items: ArrayLike<unknown>;
  readonly unordered?: boolean;
}

const recordShape = (record: Record<PropertyKey, unknown>): Shape => {
  if (Object.getOwnPropertySymbols(record).length > 0) {
    // Symbols cannot be sorted. Those that are not enumerable are other libraries' notes.
    const keys = Reflect.ownKeys({ ...record });
    if (keys.some((key) => typeof key === "symbol")) {
      return { label: "Object", items: keys.map((key) => [key, record[key]]), unordered: true };
    }
  }
  const keys = Object.keys(record).sort();
  return { label: JSON.stringify(keys), items: keys.map((key) => record[key]) };
};

/** `undefined` for primitives and for whatever is compared by identity. */
export const shapeOf = (input: unknown): Shape | undefined => {
  if (typeof input !== "object" || input === null) return undefined;
  if (Array.isArray(input)) return { label: "", items: input };
  const isRecord = isPlainObject(input);
  if (isRecord ? isPlainForm(input) && hasFields(input) : isLive(input)) {
    const value = input as Fields;
    return { label: `:${JSON.stringify(value._variant)}`, items: argsOf(value) };
  }
  // By tag, so that objects from another realm and Vue's proxies count.
  const label = describe(input).slice("[object ".length, -1);
  if (label === "Object") return isRecord ? recordShape(input as never) : undefined;
  if (label === "Date") return { label, items: [(input as Date).getTime()] };
  if (label === "Map" || label === "Set") {
    return { label, items: [...(input as Set<unknown>)], unordered: true };
  }
  const isTypedArray = ArrayBuffer.isView(input) && label !== "DataView";
  return isTypedArray ? { label, items: input as Uint8Array } : undefined;
};
