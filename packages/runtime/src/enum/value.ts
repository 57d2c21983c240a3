import { MatchError } from "./errors.js";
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

const fail = (message: string, cause: unknown): never => {
  throw new Error(message, { cause });
};

/** React's serialiser iterates an iterator afresh, to send it as an array. `yield*` never does. */
const refuseToBecomeArray = (): never => {
  throw new TypeError("Use toPlain to send an enum");
};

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

  // `hasSeveral`, spelt out: a call here uses up the inlining budget of a large compiled match.
  get $0(): unknown {
    return this._arity !== undefined && this._arity > 1 ? (this._data as unknown[])[0] : this._data;
  }
  get $1(): unknown {
    return this._arity !== undefined && this._arity > 1 ? (this._data as unknown[])[1] : undefined;
  }
  get $2(): unknown {
    return this._arity !== undefined && this._arity > 1 ? (this._data as unknown[])[2] : undefined;
  }
  get $3(): unknown {
    return this._arity !== undefined && this._arity > 1 ? (this._data as unknown[])[3] : undefined;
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
    return isSuccess(this._variant) ? this._data : fail(message, this._data);
  }
  unwrap(): unknown {
    return isSuccess(this._variant) ? this._data : fail(`unwrap() on ${this._variant}`, this._data);
  }
  unwrapErr(): unknown {
    return isSuccess(this._variant)
      ? fail(`unwrapErr() on ${this._variant}`, this._data)
      : this._data;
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

  // Without this, chai's and Vitest's printer would take `inspect` above for its own hook.
  [Symbol.for("nodejs.util.inspect.custom")](): object {
    return { [this._variant]: this._data };
  }

  // For `yield*`. A failure is yielded in a wrapper: as its own element it would send whatever
  // walks nested iterables, React's renderer for one, round for ever.
  [Symbol.iterator](): Iterator<unknown> & Iterable<unknown> {
    let steps = 0;
    return {
      next: () =>
        steps++ || isSuccess(this._variant)
          ? { value: this._data, done: true }
          : { value: { failure: this } },
      [Symbol.iterator]: refuseToBecomeArray,
    };
  }
}

/** JSON from outside can say `$enum` too, but holds no functions. */
export const isLive = (input: unknown): input is EnumValue =>
  (input as EnumValue)?.$enum === 1 && typeof (input as EnumValue).match === "function";

// The fields are here too because a store stops at the first writable property of its name,
// short of the Proxy.
for (const key of ["$enum", "_variant", "_data", "_arity", Symbol.for("immer-draftable")]) {
  Reflect.defineProperty(EnumValue.prototype, key, { value: 1, writable: key !== "$enum" });
}

defineOnDemand(EnumValue.prototype, (name) => {
  if (name.slice(0, 2) !== "is") return;
  // As a key the slice is interned, and so compares by pointer.
  const [variant] = Object.keys({ [name.slice(2)]: 1 });
  return function (this: EnumValue): boolean {
    return this._variant === variant;
  };
});
