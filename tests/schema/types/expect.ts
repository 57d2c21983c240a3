type Equal<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** `same<A, B>()` is an error unless the two types are identical. */
export declare function same<A, B>(...mismatch: Equal<A, B> extends true ? [] : [never]): void;

// @ts-expect-error `any` passes for nothing else
same<ReturnType<typeof JSON.parse>, number>();
