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

/** Every value of every enum. Its public types are in ./types; `$` members in docs/formats.md. */
export class Value implements Fields {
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

  map(fn: Step): Value {
    return isSuccess(this._variant) ? new Value(this._variant, fn(this._data)) : this;
  }
  mapErr(fn: Step): Value {
    return isSuccess(this._variant) ? this : new Value(this._variant, fn(this._data));
  }
  mapOr(fallback: unknown, fn: Step): unknown {
    return isSuccess(this._variant) ? fn(this._data) : fallback;
  }
  andThen(fn: Step<Value>): Value {
    return isSuccess(this._variant) ? fn(this._data) : this;
  }
  orElse(fn: Step<Value>): Value {
    return isSuccess(this._variant) ? this : fn(this._data);
  }
  and(other: Value): Value {
    return isSuccess(this._variant) ? other : this;
  }
  or(other: Value): Value {
    return isSuccess(this._variant) ? this : other;
  }
  filter(fn: Step): Value {
    return isSuccess(this._variant) && fn(this._data) ? this : new Value("None");
  }
  inspect(fn: Step): Value {
    if (isSuccess(this._variant)) fn(this._data);
    return this;
  }
  inspectErr(fn: Step): Value {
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
  okOr(error: unknown): Value {
    return isSuccess(this._variant) ? new Value("Ok", this._data) : new Value("Err", error);
  }
  ok(): Value {
    return isSuccess(this._variant) ? new Value("Some", this._data) : new Value("None");
  }
  err(): Value {
    return isSuccess(this._variant) ? new Value("None") : new Value("Some", this._data);
  }
  flatten(): unknown {
    return isSuccess(this._variant) ? this._data : this;
  }
  zip(other: Value): Value {
    return isSuccess(this._variant) ? other.map((second) => [this._data, second]) : this;
  }
  transpose(): Value {
    return isSuccess(this._variant)
      ? (this._data as Value).map((inner) => new Value(this._variant, inner))
      : new Value(this._variant === "None" ? "Ok" : "Some", this);
  }

  *[Symbol.iterator](): Generator<Value, unknown> {
    return isSuccess(this._variant) ? this._data : yield this;
  }
}

// A store to a field stops at the first writable property of that name, short of the Proxy.
for (const key of ["$enum", "_variant", "_data", "_arity"]) {
  Reflect.defineProperty(Value.prototype, key, { value: 1, writable: key !== "$enum" });
}

defineOnDemand(Value.prototype, (name) => {
  if (!name.startsWith("is")) return;
  // As a key the slice is interned, and so compares by pointer.
  const [variant] = Object.keys({ [name.slice(2)]: 0 });
  return function (this: Value): boolean {
    return this._variant === variant;
  };
});
