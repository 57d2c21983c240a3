import { causesText, debugText } from "./debug-text.js";
import { dispatch, dispatchOutcome, handleError, type UntypedArms } from "./dispatch.js";
import { MatchError } from "./errors.js";
import { argsOf, type Fields, hasMethods, hasPayload, isOutcome, isSuccess } from "./fields.js";
import { OutcomeIterator, refuseToBeSent } from "./iterator.js";
import { ofKind, resultKind } from "./kind.js";
import { defineOnDemand } from "./on-demand.js";

type Step<Out = unknown> = (payload?: unknown) => Out;

const fail = (message: string, value: Fields): never => {
  throw new Error(message + causesText(value._data), { cause: value._data });
};

const explain = (message: string, value: Fields): string =>
  hasPayload(value) ? `${message}: ${debugText(value._data)}` : message;

/** `None` passes nothing, since a constructor used as `fn` would keep even an `undefined`. */
const callOnFailure = <Out>(failure: Fields, fn: Step<Out>): Out =>
  failure._variant === "None" ? fn() : fn(failure._data);

/**
 * A value of any enum; `createValue` picks the class for a name. The public types are in ./types,
 * and the `$` members in docs/formats.md.
 */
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
    return argsOf(this);
  }
  $unmatched(...arms: string[]): never {
    throw new MatchError(this, arms);
  }

  match(arms: UntypedArms): unknown {
    return dispatch(this, arms);
  }

  map(fn: Step): EnumValue {
    return isSuccess(this._variant) ? new OutcomeValue(this._variant, fn(this._data)) : this;
  }
  mapErr(fn: Step): EnumValue {
    return isSuccess(this._variant) ? this : new OutcomeValue(this._variant, fn(this._data));
  }
  mapOr(fallback: unknown, fn: Step): unknown {
    return isSuccess(this._variant) ? fn(this._data) : fallback;
  }
  mapOrElse(fallback: Step, fn: Step): unknown {
    return isSuccess(this._variant) ? fn(this._data) : callOnFailure(this, fallback);
  }
  andThen(fn: Step<EnumValue>): EnumValue {
    return isSuccess(this._variant) ? fn(this._data) : this;
  }
  orElse(fn: Step<EnumValue>): EnumValue {
    return isSuccess(this._variant) ? this : callOnFailure(this, fn);
  }
  and(other: EnumValue): EnumValue {
    return isSuccess(this._variant) ? other : this;
  }
  or(other: EnumValue): EnumValue {
    return isSuccess(this._variant) ? this : other;
  }
  xor(other: EnumValue): EnumValue {
    return isSuccess(other._variant) && isSuccess(this._variant)
      ? new OutcomeValue("None")
      : this.or(other);
  }
  filter(fn: Step): EnumValue {
    return isSuccess(this._variant) && fn(this._data) ? this : new OutcomeValue("None");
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
    return isSuccess(this._variant) ? this._data : fail(explain(message, this), this);
  }
  expectErr(message: string): unknown {
    return isSuccess(this._variant) ? fail(explain(message, this), this) : this._data;
  }
  unwrap(): unknown {
    return isSuccess(this._variant) ? this._data : fail(`unwrap() on ${this}`, this);
  }
  unwrapErr(): unknown {
    return isSuccess(this._variant) ? fail(`unwrapErr() on ${this}`, this) : this._data;
  }
  unwrapOr(fallback: unknown): unknown {
    return isSuccess(this._variant) ? this._data : fallback;
  }
  unwrapOrElse(fn: Step): unknown {
    return isSuccess(this._variant) ? this._data : callOnFailure(this, fn);
  }
  okOr(error: unknown): EnumValue {
    return isSuccess(this._variant)
      ? new OutcomeValue("Ok", this._data)
      : new OutcomeValue("Err", error);
  }
  okOrElse(fn: Step): EnumValue {
    return isSuccess(this._variant)
      ? new OutcomeValue("Ok", this._data)
      : new OutcomeValue("Err", fn());
  }
  toNullable(): unknown {
    return this.unwrapOr(null);
  }
  ok(): EnumValue {
    return isSuccess(this._variant)
      ? new OutcomeValue("Some", this._data)
      : new OutcomeValue("None");
  }
  err(): EnumValue {
    return isSuccess(this._variant)
      ? new OutcomeValue("None")
      : new OutcomeValue("Some", this._data);
  }
  flatten(): unknown {
    return isSuccess(this._variant) ? this._data : this;
  }
  zip(other: EnumValue): EnumValue {
    return isSuccess(this._variant) ? other.map((second) => [this._data, second]) : this;
  }
  transpose(): EnumValue {
    return isSuccess(this._variant)
      ? (this._data as EnumValue).map((inner) => new OutcomeValue(this._variant, inner))
      : new OutcomeValue(this._variant === "None" ? "Ok" : "Some", this);
  }

  // Without this, chai's and Vitest's printer would take `inspect` above for its own hook.
  [Symbol.for("nodejs.util.inspect.custom")](): object {
    return { [this._variant]: this._data };
  }

  toString(): string {
    return debugText(this);
  }

  // Pinia merges any object without this as a record, and YAML writes an iterable as a list.
  toJSON(): EnumValue {
    return new SerialisedValue(this._variant, this._data, this._arity);
  }
}

export interface OutcomeValue extends EnumValue {}

/**
 * `Ok`, `Err`, `Some` and `None`. Only these are iterable, as libraries take that for a list. It
 * inherits without `extends`, whose `super()` makes a chain of steps 1.5 times slower on Node 20.
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the prototypes are linked below
export class OutcomeValue {
  declare readonly _variant: string;
  declare readonly _data: unknown;
  declare readonly _arity: number | undefined;

  constructor(variant: string, data?: unknown, arity?: number) {
    this._variant = variant;
    this._data = data;
    this._arity = arity;
  }

  match(arms: UntypedArms): unknown {
    return dispatchOutcome(this, arms);
  }

  andThrough(fn: Step): EnumValue {
    return this.andThen((value) => ofKind<EnumValue>(resultKind, fn(value)).and(this));
  }
  recover(arms: UntypedArms): unknown {
    return this._variant === "Err" ? handleError(this._data, arms, this) : this;
  }
  context(message: string | Step<string>): EnumValue {
    if (isSuccess(this._variant)) return new OutcomeValue("Ok", this._data);
    const text = typeof message === "function" ? callOnFailure(this, message) : message;
    const options = this._variant === "None" ? undefined : { cause: this._data };
    return new OutcomeValue("Err", new Error(text, options));
  }

  // Not on the base class, where they would hide the guard of a variant such as `OkAnd`.
  isOkAnd(test: Step): boolean {
    return this._variant === "Ok" && !!test(this._data);
  }
  isErrAnd(test: Step): boolean {
    return this._variant === "Err" && !!test(this._data);
  }
  isSomeAnd(test: Step): boolean {
    return this._variant === "Some" && !!test(this._data);
  }
  isNoneOr(test: Step): boolean {
    return this._variant === "None" || !!test(this._data);
  }

  [Symbol.iterator](): OutcomeIterator {
    return new OutcomeIterator(this);
  }
}

Object.setPrototypeOf(OutcomeValue.prototype, EnumValue.prototype);

/** What a serialiser or a replacer sees: the same value, which React alone refuses. */
class SerialisedValue extends EnumValue {}

export const createValue = (variant: string, data?: unknown, arity?: number): EnumValue =>
  new (isOutcome(variant) ? OutcomeValue : EnumValue)(variant, data, arity);

export const isLive = hasMethods as (input: unknown) => input is EnumValue;

const defineHidden = (holder: object, members: Record<PropertyKey, unknown>): void => {
  for (const key of Reflect.ownKeys(members)) {
    Reflect.defineProperty(holder, key, { value: members[key], writable: key !== "$enum" });
  }
};

defineHidden(EnumValue.prototype, {
  $enum: 1,
  [Symbol.for("immer-draftable")]: true,
  // The constructor's stores stop at the first writable property of their name, short of the Proxy.
  _variant: undefined,
  _data: undefined,
  _arity: undefined,
});

/** `value` or `error`. A program that stores its own property of that name still gets one. */
const payloadAccessor = (name: string, get: (this: Fields) => unknown): void => {
  function set(this: Fields, value: unknown): void {
    Object.defineProperty(this, name, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
  for (const { prototype } of [OutcomeValue, SerialisedValue]) {
    Object.defineProperty(prototype, name, { get, set });
  }
};

payloadAccessor("value", function () {
  return isSuccess(this._variant) ? this._data : undefined;
});
payloadAccessor("error", function () {
  return this._variant === "Err" ? this._data : undefined;
});

// Jest and Vitest compare an iterable's items and then, unless it has these marks, its fields.
// That visits each payload twice, so a list linked by `Some` would take exponential time.
defineHidden(OutcomeValue.prototype, {
  "@@__IMMUTABLE_KEYED__@@": true,
  "@@__IMMUTABLE_ORDERED__@@": true,
});

defineHidden(SerialisedValue.prototype, {
  // Test snapshots print this name.
  constructor: EnumValue,
  // Some serialisers call `toJSON` for as long as there is one.
  toJSON: undefined,
  // React looks for an iterator under this old name too, and other serialisers do not.
  "@@iterator": refuseToBeSent,
});

/** The same text as the engine's one copy of it, which compares by pointer. Keys are such copies. */
const interned = (text: string): string => Object.keys({ [text]: true })[0] as string;

// Reaching this Proxy makes the `then` that a promise looks for slow to miss. A `then: undefined`
// before it would cure that, and crash Solid and all others who ask `"then" in value`.
defineOnDemand(EnumValue.prototype, (name) => {
  if (!name.startsWith("is")) return undefined;
  const variant = interned(name.slice("is".length));
  return function (this: EnumValue): boolean {
    return this._variant === variant;
  };
});
