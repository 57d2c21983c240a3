import type { Option, OptionValue, Result, ResultValue } from "./option-result.js";

export type Args<P> = [P] extends [null]
  ? 0 extends 1 & P
    ? [P]
    : [P] extends [never]
      ? [never]
      : []
  : [P] extends [readonly unknown[]]
    ? number extends P["length"]
      ? [P] extends [readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown]]
        ? P
        : [P]
      : P
    : [P];

type DataOfArgs<A> = A extends readonly [] ? undefined : A extends readonly [infer Only] ? Only : A;

export type Data<P> = DataOfArgs<Args<P>>;

type EveryArm<S, R, K extends keyof S = keyof S> = { [V in K]: (...args: Args<S[V]>) => R };
type SomeArms<S, R, K extends keyof S = keyof S> = { [V in K]?: (...args: Args<S[V]>) => R };
export type Arms<S, R> = (SomeArms<S, R> & { _: () => R }) | EveryArm<S, R>;

export interface AnyEnum {
  readonly _variant: string;
  readonly _data?: unknown;
  readonly "~schema"?: unknown;
}
export type SchemaOf<V extends AnyEnum> = NonNullable<V["~schema"]>;

interface Guard<K> {
  // biome-ignore lint/style/useShorthandFunctionType: only an interface may say `this is`
  (): this is { readonly _variant: K };
}
type Guards<K> = { readonly [V in K & string as `is${V}`]: Guard<V> };
interface Matchable<S> {
  readonly "~schema"?: S;
  match<R>(arms: Arms<S, R>): R;
}
interface Variant<S, K extends keyof S> {
  readonly _variant: K;
  readonly _data: Data<S[K]>;
}
type Custom<S, K extends keyof S> = K extends unknown
  ? Variant<S, K> & Matchable<S> & Guards<keyof S>
  : never;

export type EnumType<S, K extends keyof S = keyof S> = [keyof S] extends ["Ok" | "Err"]
  ? [S] extends [Result<infer T, infer E>]
    ? Extract<ResultValue<T, E>, { _variant: K }>
    : Custom<S, K>
  : [keyof S] extends ["Some" | "None"]
    ? [S] extends [Option<infer T>]
      ? Extract<OptionValue<T>, { _variant: K }>
      : Custom<S, K>
    : Custom<S, K>;

export type EnumFactory<S> = { readonly [K in keyof S]: (...args: Args<S[K]>) => EnumType<S> };
