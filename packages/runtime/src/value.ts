import { MatchError, refuse } from "./errors.js";
import {
  dispatch,
  type Fields,
  hasPayload,
  hasSeveral,
  isSuccess,
  type UntypedArms,
} from "./fields.js";
import { defineOnDemand } from "./on-demand.js";

type Step<Out = unknown> = (payload: unknown) => Out;

/** Every value of every enum. Its public types are in ./types; `$` members in docs/formats.md. */
export class EnumValue implements Fields {
  declare readonly _variant: string;
  declare readonly _data: unknown;
  declare readonly _arity: number | undefined;
  declare readonly $enum: 1;

  constructor(variant: string, data?: unknown, arity?: number) {
    this._variant = variant;
    this._data = data;
    this._arity = arity;
  }

  get $0(): unknown {
    return hasSeveral(this) ? this._data[0] : this._data;
  }
  get $1(): unknown {
    return hasSeveral(this) ? this._data[1] : undefined;
  }
  get $2(): unknown {
    return hasSeveral(this) ? this._data[2] : undefined;
  }
  get $3(): unknown {
    return hasSeveral(this) ? this._data[3] : undefined;
  }
  get $args(): unknown[] {
    return hasSeveral(this) ? [...this._data] : hasPayload(this) ? [this._data] : [];
  }
  $unmatched(...arms: string[]): never {
    throw new MatchError(this, arms);
  }

  match(arms: UntypedArms): unknown {
    return dispatch(this, arms);
  }

  map(fn: Step): EnumValue {
    return isSuccess(this._variant) ? new EnumValue(this._variant, fn(this._data)) : this;
  }
  mapErr(fn: Step): EnumValue {
    return isSuccess(this._variant) ? this : new EnumValue(this._variant, fn(this._data));
  }
  mapOr(fallback: unknown, fn: Step): unknown {
    return isSuccess(this._variant) ? fn(this._data) : fallback;
  }
  andThen(fn: Step<EnumValue>): EnumValue {
    return isSuccess(this._variant) ? fn(this._data) : this;
  }
  orElse(fn: Step<EnumValue>): EnumValue {
    return isSuccess(this._variant) ? this : fn(this._data);
  }
  and(other: EnumValue): EnumValue {
    return isSuccess(this._variant) ? other : this;
  }
  or(other: EnumValue): EnumValue {
    return isSuccess(this._variant) ? this : other;
  }
  filter(fn: Step): EnumValue {
    return isSuccess(this._variant) && fn(this._data) ? this : new EnumValue("None");
  }
  inspect(fn: Step): EnumValue {
    if (isSuccess(this._variant)) fn(this._data);
    return this;
  }
  inspectErr(fn: Step): EnumValue {
    if (!isSuccess(this._variant)) fn(this._data);
    return this;
  }
  expect(message: string): unknown {
    if (isSuccess(this._variant)) return this._data;
    throw new Error(message, { cause: this._data });
  }
  unwrap(): unknown {
    if (isSuccess(this._variant)) return this._data;
    throw new Error(`unwrap() on ${this._variant}`, { cause: this._data });
  }
  unwrapErr(): unknown {
    if (!isSuccess(this._variant)) return this._data;
    throw new Error(`unwrapErr() on ${this._variant}`, { cause: this._data });
  }
  unwrapOr(fallback: unknown): unknown {
    return isSuccess(this._variant) ? this._data : fallback;
  }
  unwrapOrElse(fn: Step): unknown {
    return isSuccess(this._variant) ? this._data : fn(this._data);
  }
  okOr(error: unknown): EnumValue {
    return isSuccess(this._variant) ? new EnumValue("Ok", this._data) : new EnumValue("Err", error);
  }
  ok(): EnumValue {
    return isSuccess(this._variant) ? new EnumValue("Some", this._data) : new EnumValue("None");
  }
  err(): EnumValue {
    return isSuccess(this._variant) ? new EnumValue("None") : new EnumValue("Some", this._data);
  }
  flatten(): unknown {
    return isSuccess(this._variant) ? this._data : this;
  }
  zip(other: EnumValue): EnumValue {
    return isSuccess(this._variant) ? other.map((second) => [this._data, second]) : this;
  }
  transpose(): EnumValue {
    return isSuccess(this._variant)
      ? (this._data as EnumValue).map((inner) => new EnumValue(this._variant, inner))
      : new EnumValue(this._variant === "None" ? "Ok" : "Some", this);
  }

  // For `yield*`. A failure is yielded in a wrapper: as its own element it would send whatever
  // walks nested iterables, React's renderer for one, round for ever.
  [Symbol.iterator](): Iterator<unknown> & Iterable<unknown> {
    let steps = isSuccess(this._variant) ? 0 : 1;
    return {
      next: () => (steps-- > 0 ? { value: { failure: this } } : { value: this._data, done: true }),
      // React's serialiser calls this to send an iterable as an array; `yield*` never does.
      [Symbol.iterator]: () => refuse("toPlain(value)", "an enum"),
    };
  }
}

// The fields are here too because a store stops at the first writable property of its name,
// short of the Proxy.
for (const key of ["$enum", "_variant", "_data", "_arity", Symbol.for("immer-draftable")]) {
  Reflect.defineProperty(EnumValue.prototype, key, { value: 1, writable: key !== "$enum" });
}

defineOnDemand(EnumValue.prototype, (name) => {
  if (!name.startsWith("is")) return;
  // As a key the slice is interned, and so compares by pointer.
  const [variant] = Object.keys({ [name.slice(2)]: 0 });
  return function (this: EnumValue): boolean {
    return this._variant === variant;
  };
});
