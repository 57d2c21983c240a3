import { type EnumValue, OutcomeValue } from "../enum/value.js";
import { ofKind, resultKind } from "./kind.js";

type Step = (payload?: unknown) => unknown;
type Pending = Promise<EnumValue>;

/**
 * The async chain; its public type is in ./types. It has no `match`, because under
 * `methods: "assume"` the compilers take every receiver of one for a value.
 */
export type Chain = Pending & Record<string | symbol, (...args: never) => unknown>;

function andThen(this: Pending, fn: Step): Chain {
  return chain(this.then((result) => result.andThen(fn as never)));
}

function orElse(this: Pending, fn: Step): Chain {
  return chain(this.then((result) => result.orElse(fn as never)));
}

function map(this: Pending, fn: Step): Chain {
  return andThen.call(this, async (value) => new OutcomeValue("Ok", await fn(value)));
}

function mapErr(this: Pending, fn: Step): Chain {
  return orElse.call(this, async (error) => new OutcomeValue("Err", await fn(error)));
}

const inspecting = (side: typeof andThen) =>
  function (this: Pending, fn: Step): Chain {
    return side.call(this, async (payload) => {
      await fn(payload);
      return this;
    });
  };

/** A method that ends the chain with a promise of what the Result's own method gives. */
const ending = (name: keyof EnumValue) =>
  function (this: Pending, ...args: unknown[]): Promise<unknown> {
    return this.then((result) => Reflect.apply(result[name] as Step, result, args));
  };

const inspect = /* @__PURE__ */ inspecting(andThen);
const inspectErr = /* @__PURE__ */ inspecting(orElse);
const mapOr = /* @__PURE__ */ ending("mapOr");
const expect = /* @__PURE__ */ ending("expect");
const unwrap = /* @__PURE__ */ ending("unwrap");
const unwrapErr = /* @__PURE__ */ ending("unwrapErr");
const unwrapOr = /* @__PURE__ */ ending("unwrapOr");
const unwrapOrElse = /* @__PURE__ */ ending("unwrapOrElse");

async function* iterate(this: Pending): AsyncGenerator<unknown, unknown> {
  return yield* (await this) as OutcomeValue;
}

/**
 * Turns a promise that nobody else holds into a chain. A subclass of Promise would not survive
 * polyfills such as React Native's. Stores by name cost a third of what `Object.assign` does.
 */
export const asChain = (promise: Pending): Chain => {
  const chained = promise as Chain;
  chained.map = map;
  chained.mapErr = mapErr;
  chained.andThen = andThen;
  chained.orElse = orElse;
  chained.inspect = inspect;
  chained.inspectErr = inspectErr;
  chained.mapOr = mapOr;
  chained.expect = expect;
  chained.unwrap = unwrap;
  chained.unwrapErr = unwrapErr;
  chained.unwrapOr = unwrapOr;
  chained.unwrapOrElse = unwrapOrElse;
  chained[Symbol.asyncIterator] = iterate;
  return chained;
};

export const chain = (source: EnumValue | PromiseLike<EnumValue>): Chain =>
  asChain(Promise.resolve(source).then((result) => ofKind(resultKind, result)));

/** Whether `input` is a chain made by this copy of the package. */
export const isChain = (input: unknown): input is Chain =>
  (input as Chain | undefined)?.[Symbol.asyncIterator] === iterate;
