type Equal<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** `typeOf(x).is<T>()` is an error unless the type of `x` is exactly `T`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Equal<Actual, Expected> extends true ? [] : [never]): void;
};

/** For generic code, where `Equal` stays unresolved: each type must be assignable to the other. */
export declare function invariant<T>(value: T): (value: T) => T;
export type Exactly<T> = (value: T) => T;

declare const unknownValue: any;
// @ts-expect-error `any` passes for nothing else
typeOf(unknownValue).is<number>();
