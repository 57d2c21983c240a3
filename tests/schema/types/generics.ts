// Generic functions that the second release accepts. `encode` cannot tell their leaves, and must let them pass.
import type { EnumType } from "rusty-enum";
import {
  array,
  type Described,
  type DescribedEnum,
  type Description,
  decode,
  defineEnum,
  type Encoded,
  encode,
  type Infer,
  record,
  variantsOf,
} from "rusty-enum/schema";
import { z } from "zod";

export const read = <T>(described: Described<T>): T => decode(described, null).unwrap();
export const write = <T>(described: Described<T>, value: T) => encode(described, value);
export const widen = <S>(described: DescribedEnum<S>): Described<EnumType<S>> => described;
export const names = <S>(described: DescribedEnum<S>): string[] => variantsOf(described);
export const leaves = <T>(leaf: z.ZodType<T>, values: T[]) => encode(array(leaf), values);
export const one = <D extends Description>(item: D, value: Infer<D>): Encoded<D> =>
  encode(item, value);
export const page = <D extends Description>(item: D, items: Infer<D>[]) =>
  encode({ items: array(item), total: z.number() }, { items, total: 1 });
export const wrapped = <D extends Description>(item: D, value: Infer<D>) => {
  const Wrapper = defineEnum({ Item: [item] }, { tagging: "external" });
  return encode(Wrapper, Wrapper.Item(value));
};
export const asCallbacks = [[z.string()].map(array), [z.string()].map(record)];
