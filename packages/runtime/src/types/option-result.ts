import type { Arms } from "./enum.js";
export interface Option<T> {
  Some: [T];
  None: null;
}
export interface Result<T, E> {
  Ok: [T];
  Err: [E];
}
interface R<T, E> {
  readonly "~schema"?: Result<T, E>;
  match<X>(arms: Arms<Result<T, E>, X>): X;
  isOk(): this is { _variant: "Ok" };
  isErr(): this is { _variant: "Err" };
}
interface O<T> {
  readonly "~schema"?: Option<T>;
  match<X>(arms: Arms<Option<T>, X>): X;
  isSome(): this is { _variant: "Some" };
  isNone(): this is { _variant: "None" };
}
export type ResultValue<T, E> = R<T, E> &
  (
    | { readonly _variant: "Ok"; readonly _data: T }
    | { readonly _variant: "Err"; readonly _data: E }
  );
export type OptionValue<T> = O<T> &
  (
    | { readonly _variant: "Some"; readonly _data: T }
    | { readonly _variant: "None"; readonly _data: undefined }
  );
