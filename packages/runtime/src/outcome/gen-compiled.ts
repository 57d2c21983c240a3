// What a compiled `gen` body calls in place of `yield*` and `return`. See docs/formats.md.
import type { EnumValue } from "../enum/value.js";
import { isChain } from "./async-result.js";
import { type AnyGenerator, drive } from "./gen-driver.js";
import { type Kind, ofKind } from "./kind.js";

/** How a real `yield*` ended: with a value, or without a variant by leaving the body with `_data`. */
class Delegated {
  declare readonly _variant: string | undefined;
  declare readonly _data: unknown;

  constructor(data: unknown, variant?: string) {
    this._variant = variant;
    this._data = data;
  }
}

type Note = (value: unknown) => void;
type Delegate = (operand: never, keep: Note, fail: Note) => AnyGenerator;

const delegate: Delegate = function* (operand: Iterable<never>, keep) {
  keep(yield* operand);
};

const delegateAsync: Delegate = async function* (operand: AsyncIterable<never>, keep, fail) {
  try {
    keep(yield* operand);
  } catch (error) {
    fail(error);
  }
};

/**
 * `step`, `end` and `ready` each spell out `isLive`. As a call it uses up V8's inlining budget,
 * which adds a quarter to a body of three steps.
 */
export const compiledSupport = (
  kind: Kind,
  wrap: (promise: Promise<EnumValue>) => unknown,
): object => {
  const { success, failure } = kind;

  /** For helper generators, the other kind and all that is no value: only `yield*` does them justice. */
  const slowly = (through: Delegate, operand: unknown) => {
    let kept: Delegated | undefined;
    let thrown: [unknown] | undefined;
    let hasPaused = false;
    const keep: Note = (value) => {
      kept = new Delegated(value, success);
    };
    // An async `yield*` throws at once on what it cannot iterate. A rejection would be a turn late.
    const fail: Note = (error) => {
      if (hasPaused) throw error;
      thrown = [error];
    };
    const generator = through(operand as never, keep, fail);
    const step = drive(generator, (returned) => kept ?? new Delegated(returned));
    hasPaused = true;
    if (thrown) throw thrown[0];
    return step;
  };

  const check = (returned: unknown) =>
    ofKind(kind, returned instanceof Delegated ? returned._data : returned);

  // In an async generator, `yield*` awaits a success's payload.
  const ready = (operand: EnumValue) =>
    operand != null && operand.$enum === 1 && typeof operand.match === "function"
      ? operand._variant === success
        ? typeof (operand._data as PromiseLike<unknown> | undefined)?.then !== "function"
        : operand._variant === failure
      : operand instanceof Delegated;

  return {
    step: (operand: EnumValue) =>
      operand != null &&
      operand.$enum === 1 &&
      typeof operand.match === "function" &&
      (operand._variant === success || operand._variant === failure)
        ? operand
        : slowly(delegate, operand),
    fail: (step: EnumValue) => (step._variant === failure ? step : check(step)),
    end: (returned: EnumValue) =>
      returned != null &&
      returned.$enum === 1 &&
      typeof returned.match === "function" &&
      (returned._variant === success || returned._variant === failure)
        ? returned
        : check(returned),
    ready,
    wait: (operand: EnumValue) =>
      isChain(operand) || ready(operand) ? operand : slowly(delegateAsync, operand),
    start(body: (support: object) => Promise<EnumValue>, self?: unknown) {
      return wrap(body.call(self, this));
    },
    apply: Reflect.apply,
    key: (key: PropertyKey) => (Object(key) === key ? Reflect.ownKeys({ [key]: 0 })[0] : key),
  };
};
