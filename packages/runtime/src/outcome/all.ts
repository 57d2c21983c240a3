// Functions that make one Option or Result of many.
import { describe } from "../enum/errors.js";
import { type Kind, ofKind, resultKind } from "../enum/kind.js";
import { isThenable } from "../enum/objects.js";
import { type EnumValue, OutcomeValue } from "../enum/value.js";

type Named = Record<PropertyKey, unknown>;
export type Collection = Iterable<unknown> | Named;

const isIterable = (items: Collection): items is Iterable<unknown> =>
  Boolean((items as Iterable<unknown>)?.[Symbol.iterator]);

/** A record's enumerable keys, symbols too. A promise has none, and must not pass for `{}`. */
const keysOf = (record: Named): PropertyKey[] => {
  if (describe(record) === "[object Object]" && !isThenable(record)) {
    return Reflect.ownKeys({ ...record });
  }
  throw new TypeError(`Expected an iterable or a record, got ${describe(record)}`);
};

const recordOf = (keys: PropertyKey[], items: unknown): Named =>
  Object.fromEntries(keys.map((key, index) => [key, (items as unknown[])[index]]));

export const all = (kind: Kind, items: Collection): EnumValue => {
  if (!isIterable(items)) {
    const keys = keysOf(items);
    const list = keys.map((key) => items[key]);
    return all(kind, list).map((payloads) => recordOf(keys, payloads));
  }
  const payloads: unknown[] = [];
  for (const item of items) {
    const outcome = ofKind<EnumValue>(kind, item);
    if (outcome._variant === kind.failure) return outcome;
    payloads.push(outcome._data);
  }
  return new OutcomeValue(kind.success, payloads);
};

export const partition = (results: Iterable<unknown>): [values: unknown[], errors: unknown[]] => {
  const values: unknown[] = [];
  const errors: unknown[] = [];
  for (const item of results) {
    const result = ofKind(resultKind, item);
    (result._variant === "Ok" ? values : errors).push(result._data);
  }
  return [values, errors];
};

export const validate = (results: Collection): EnumValue => {
  if (isIterable(results)) {
    const [values, errors] = partition(results);
    return errors.length > 0 ? new OutcomeValue("Err", errors) : new OutcomeValue("Ok", values);
  }
  const keys = keysOf(results);
  const list = keys.map((key) => results[key] as EnumValue);
  const failedKeys = keys.filter((_, index) => list[index]?._variant === "Err");
  return validate(list)
    .map((values) => recordOf(keys, values))
    .mapErr((errors) => recordOf(failedKeys, errors));
};

/** Awaits every item, then combines them. As in `Promise.all`, no rejection is left unhandled. */
export const awaitEach = async (
  items: Collection,
  combine: (results: Collection) => EnumValue,
): Promise<EnumValue> => {
  if (isIterable(items)) return combine(await Promise.all(items));
  const keys = keysOf(items);
  return combine(recordOf(keys, await Promise.all(keys.map((key) => items[key]))));
};
