import { describe } from "../enum/errors.js";
import { type EnumValue, OutcomeValue } from "../enum/value.js";
import { type Kind, ofKind } from "./kind.js";

type Named = Record<PropertyKey, EnumValue>;
export type Collection = Iterable<EnumValue> | Named;

/** A promise has no keys, and must not pass for an empty record. */
const isRecord = (items: Collection): items is Named =>
  !(items as Iterable<EnumValue>)?.[Symbol.iterator] &&
  describe(items) === "[object Object]" &&
  typeof (items as Named).then !== "function";

const allOfRecord = (kind: Kind, record: Named): EnumValue => {
  const keys = Reflect.ownKeys({ ...record });
  const items = keys.map((key) => record[key] as EnumValue);
  return all(kind, items).map((payloads) =>
    Object.fromEntries(keys.map((key, index) => [key, (payloads as unknown[])[index]])),
  );
};

export const all = (kind: Kind, items: Collection): EnumValue => {
  if (isRecord(items)) return allOfRecord(kind, items);
  const payloads: unknown[] = [];
  for (const item of items) {
    if (ofKind(kind, item)._variant === kind.failure) return item;
    payloads.push(item._data);
  }
  return new OutcomeValue(kind.success, payloads);
};
