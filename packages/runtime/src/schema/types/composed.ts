// What the combinators return. Each keeps its parts, whose JSON depends on the enum around them.
import type { OptionValue, ResultValue } from "../../index.js";
import type { DescribedProps, Infer } from "./described.js";
import type { FormOf, Parts, PartsJson, SerdeIn } from "./json.js";

export interface Composed<Value, P extends Parts> {
  readonly "~standard": DescribedProps<
    Value,
    PartsJson<P, "input", FormOf<P[1]>>,
    PartsJson<P, "output", FormOf<P[1]>>,
    SerdeIn<P[1]>
  >;
  /** For inference. No such property exists at run time. */
  readonly "~parts": P;
}

export interface OptionOf<D> extends Composed<OptionValue<Infer<D>>, ["option", D]> {}
export interface ResultOf<T, E>
  extends Composed<ResultValue<Infer<T>, Infer<E>>, ["result", { Ok: T; Err: E }]> {}
export interface ArrayOf<D> extends Composed<Infer<D>[], ["array", D]> {}
export interface RecordOf<D> extends Composed<Record<string, Infer<D>>, ["record", D]> {}
export interface LazyOf<D> extends Composed<Infer<D>, ["lazy", D]> {}
