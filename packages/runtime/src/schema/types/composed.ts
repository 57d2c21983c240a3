// What the combinators return. Each keeps its parts, whose JSON depends on the enum around them.
import type { OptionValue, ResultValue } from "../../index.js";
import type { Described, DescribedProps, Infer } from "./described.js";
import type { FormOf, Json, Keyed, Parts, PartsJson, SerdeIn } from "./json.js";
import type { OneWayIn } from "./leaves.js";

export interface Composed<Value, P extends Parts, Serde = SerdeIn<P[1]>> {
  readonly "~standard": DescribedProps<
    Value,
    PartsJson<P, "input", FormOf<P[1]>>,
    PartsJson<P, "output", FormOf<P[1]>>,
    Serde,
    OneWayIn<P[1]>
  >;
  /** For inference. No such property exists at run time. */
  readonly "~parts": P;
}

export interface OptionOf<D> extends Composed<OptionValue<Infer<D>>, ["option", D]> {}
export interface OmittableOf<D> extends Composed<OptionValue<Infer<D>>, ["omittable", D]> {}
export interface ResultOf<T, E>
  extends Composed<ResultValue<Infer<T>, Infer<E>>, ["result", { Ok: T; Err: E }]> {}
export interface ArrayOf<D> extends Composed<Infer<D>[], ["array", D]> {}
export interface RecordOf<D> extends Composed<Record<string, Infer<D>>, ["record", D]> {}
export interface KeyedRecordOf<D, K>
  extends Composed<Keyed<KeyOf<Infer<K>>, Infer<D>>, ["record", D, KeyOf<JsonKey<K>>]> {}
export interface LazyOf<D> extends Composed<Infer<D>, ["lazy", D]> {}
export interface CodecOf<D, Value> extends Composed<Value, ["codec", D]> {}
export interface SerdeOf<D, A> extends Composed<Infer<D>, ["serde", D, A], true> {}
export interface FieldOf<D, A> extends Composed<Infer<D>, ["field", D, A]> {}

type JsonKey<K> =
  unknown extends Json<K, "output", "forced"> ? string : Json<K, "output", "forced">;

type KeyOf<Key> = Key extends { readonly _variant: infer Name extends string }
  ? Name
  : Key extends bigint | boolean
    ? `${Key}`
    : Key & (string | number);

/** One of our own leaves. */
export interface Leaf<Value, Json = Value> extends Described<Value, Json, Json, never, never> {}
export interface NumberLeaf extends Leaf<number> {}
export interface BigintLeaf extends Leaf<bigint, number | bigint> {}
