/** The constructor's arguments for payload `P`. The brackets keep a union payload whole. */
export type Args<P> = [P] extends [readonly unknown[]] ? IsTuple<P> extends true ? P : [P] : [P] extends [null] ? [] : [P];
/** `any` and `never` pass for arrays, and are no tuples. */
type IsTuple<P extends readonly unknown[]> = 0 extends 1 & P ? false : [P] extends [never] ? false : number extends P["length"] ? [P] extends [readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown]] ? true : false : true;
/** `_data` for payload `P`. */
export type Data<P> = DataOfArgs<Args<P>>;
export type DataOfArgs<A extends readonly unknown[]> = A extends readonly [
    unknown,
    unknown,
    ...unknown[]
] ? A : (0 extends A["length"] ? ([] extends A ? undefined : never) : never) | (1 extends A["length"] ? A[0] : never) | (A["length"] extends 0 | 1 ? never : A);
export {};
