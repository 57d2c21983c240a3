// What a compiled `gen` body calls in place of `yield*` and `return`. See docs/formats.md.
//
// `step`, `end` and `ready` each spell out `isLive`. As a call it uses up V8's inlining budget,
// which adds a quarter to a body of three steps.
import { type Kind, ofKind, optionKind, resultKind } from "../enum/kind.js";
import { isObject } from "../enum/objects.js";
import type { EnumValue } from "../enum/value.js";
import { asChain, isChain } from "./async-result.js";
import { drive, driveAsync } from "./gen-driver.js";

/** How a real `yield*` ended: with a value, or without a variant by leaving the body with `_data`. */
class Delegated {
  declare readonly _variant: string | undefined;
  declare readonly _data: unknown;

  constructor(data: unknown, variant?: string) {
    this._variant = variant;
    this._data = data;
  }
}

/** For helper generators, the other kind and all that is no value: only `yield*` does them justice. */
const delegate = (operand: unknown, success: string): Delegated => {
  let kept: Delegated | undefined;
  const generator = (function* () {
    kept = new Delegated(yield* operand as Iterable<unknown>, success);
  })();
  const returned = drive(generator, generator.next(), generator);
  return kept ?? new Delegated(returned);
};

const delegateAsync = (operand: unknown, success: string): Promise<Delegated> => {
  let kept: Delegated | undefined;
  let thrown: [unknown] | undefined;
  let hasPaused = false;
  const generator = (async function* () {
    try {
      kept = new Delegated(yield* operand as AsyncIterable<unknown>, success);
    } catch (error) {
      if (hasPaused) throw error;
      thrown = [error];
    }
  })();
  const first = generator.next();
  hasPaused = true;
  // An async `yield*` throws at once on what it cannot iterate. A rejection would be a turn late.
  if (thrown) throw thrown[0];
  return driveAsync(generator, first, generator, (returned) => kept ?? new Delegated(returned));
};

/** The members that sync and async bodies have in common. */
const sharedSupport = (kind: Kind): object => {
  const { success, failure } = kind;
  const check = (returned: unknown) =>
    ofKind(kind, returned instanceof Delegated ? returned._data : returned);
  return {
    fail: (step: EnumValue) => (step._variant === failure ? step : check(step)),
    end: (returned: EnumValue) =>
      returned != null &&
      returned.$enum === 1 &&
      typeof returned.match === "function" &&
      (returned._variant === success || returned._variant === failure)
        ? returned
        : check(returned),
    apply: Reflect.apply,
    key: (key: unknown) => (isObject(key) ? Reflect.ownKeys({ [key as never]: 0 })[0] : key),
  };
};

const syncSupport = (kind: Kind): object => {
  const { success, failure } = kind;
  return {
    ...sharedSupport(kind),
    step: (operand: EnumValue) =>
      operand != null &&
      operand.$enum === 1 &&
      typeof operand.match === "function" &&
      (operand._variant === success || operand._variant === failure)
        ? operand
        : delegate(operand, success),
  };
};

/** Makes what an async body gives out of a fresh promise of its result. */
export type Wrap = (promise: Promise<EnumValue>) => unknown;

const asyncSupport = (kind: Kind, wrap: Wrap): object => {
  const { success, failure } = kind;
  // In an async generator, `yield*` awaits a success's payload.
  const ready = (operand: EnumValue) =>
    operand != null && operand.$enum === 1 && typeof operand.match === "function"
      ? operand._variant === success
        ? typeof (operand._data as PromiseLike<unknown> | undefined)?.then !== "function"
        : operand._variant === failure
      : operand instanceof Delegated;
  return {
    ...sharedSupport(kind),
    ready,
    wait: (operand: EnumValue) =>
      isChain(operand) || ready(operand) ? operand : delegateAsync(operand, success),
    start(body: (support: object) => Promise<EnumValue>, self?: unknown) {
      return wrap(body.call(self, this));
    },
  };
};

export const asPromise: Wrap = (promise) => promise;

/** @internal */
export const $resultGen: object = /* @__PURE__ */ syncSupport(resultKind);
/** @internal */
export const $optionGen: object = /* @__PURE__ */ syncSupport(optionKind);
/** @internal */
export const $resultGenAsync: object = /* @__PURE__ */ asyncSupport(resultKind, asChain);
/** @internal */
export const $optionGenAsync: object = /* @__PURE__ */ asyncSupport(optionKind, asPromise);
