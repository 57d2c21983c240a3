// The async chain. Its public type is in ./types.
import { handleError, type UntypedArms } from "../enum/dispatch.js";
import { ofKind, resultKind } from "../enum/kind.js";
import { isThenable } from "../enum/objects.js";
import { type EnumValue, isLive, OutcomeValue } from "../enum/value.js";

type Step = (payload?: unknown) => unknown;
type Pending = Promise<EnumValue>;

/**
 * It has no `match`, because under `methods: "assume"` the compilers take every receiver of one for
 * a value. It has no `isOk` or the like, whose promise would pass any `if`.
 */
export interface Chain extends Pending {
  andThen(fn: Step): Chain;
  orElse(fn: Step): Chain;
  [Symbol.asyncIterator]: unknown;
}

const ok = (value: unknown): EnumValue => new OutcomeValue("Ok", value);
const err = (error: unknown): EnumValue => new OutcomeValue("Err", error);
const checked = (result: unknown): EnumValue => ofKind(resultKind, result);
const unchanged = (_: unknown, result: EnumValue): EnumValue => result;
const unchangedIfOk = (next: unknown, result: EnumValue): EnumValue => checked(next).and(result);

/** A value is never a promise, and asking it for `then` would reach a Proxy. */
const isPending = (input: unknown): input is PromiseLike<unknown> =>
  !isLive(input) && isThenable(input);

/**
 * One step. If `source` gives this variant, `fn` gets its payload, and `finish` makes the next
 * Result of what `fn` gave. It is written with `await`, which lets a stack trace reach the caller.
 */
async function step(
  source: Pending,
  variant: string,
  fn: Step,
  finish: (given: unknown, result: EnumValue) => EnumValue,
): Pending {
  const result = await source;
  if (result._variant !== variant) return result;
  const given = fn(result._data);
  return finish(isPending(given) ? await given : given, result);
}

const steps = {
  map(this: Chain, fn: Step): Chain {
    return asChain(step(this, "Ok", fn, ok));
  },
  mapErr(this: Chain, fn: Step): Chain {
    return asChain(step(this, "Err", fn, err));
  },
  andThen(this: Chain, fn: Step): Chain {
    return asChain(step(this, "Ok", fn, checked));
  },
  orElse(this: Chain, fn: Step): Chain {
    return asChain(step(this, "Err", fn, checked));
  },
  andThrough(this: Chain, fn: Step): Chain {
    return asChain(step(this, "Ok", fn, unchangedIfOk));
  },
  inspect(this: Chain, fn: Step): Chain {
    return asChain(step(this, "Ok", fn, unchanged));
  },
  inspectErr(this: Chain, fn: Step): Chain {
    return asChain(step(this, "Err", fn, unchanged));
  },
  context(this: Chain, message: string | Step): Chain {
    const explain = typeof message === "function" ? message : () => message;
    return asChain(step(this, "Err", explain, (text, result) => call("context", result, [text])));
  },
  recover(this: Chain, arms: UntypedArms): Chain {
    return this.orElse((error) => handleError(error, arms, this));
  },
  flatten(this: Chain): Chain {
    return this.andThen((inner) => inner);
  },
};

/** Methods that take another Result. That one is under way already, and may reject meanwhile. */
const joins = ["and", "or", "zip"] as const;

/** Methods that end the chain with a promise of what the Result's own method gives. */
const endings = [
  "mapOr",
  "mapOrElse",
  "unwrap",
  "unwrapErr",
  "unwrapOr",
  "unwrapOrElse",
  "expect",
  "expectErr",
  "toNullable",
  "ok",
  "err",
  "transpose",
] as const;

/** Calls our own method, which a Result from an older copy of the package may lack. */
const call = (name: keyof OutcomeValue, result: EnumValue, args: unknown[]): EnumValue =>
  Reflect.apply(OutcomeValue.prototype[name] as Step, result, args) as EnumValue;

async function* iterate(this: Pending): AsyncGenerator<unknown, unknown> {
  return yield* (await this) as OutcomeValue;
}

const chainPrototypeOver = (promisePrototype: object): object => {
  const prototype = Object.assign(Object.create(promisePrototype), steps);
  for (const name of joins) {
    prototype[name] = function (this: Chain, other: unknown): Chain {
      const both = Promise.all([this, other]);
      return asChain(both.then(([first, second]) => call(name, first, [checked(second)])));
    };
  }
  for (const name of endings) {
    prototype[name] = async function (this: Chain, ...args: unknown[]): Promise<unknown> {
      return call(name, await this, args);
    };
  }
  prototype[Symbol.asyncIterator] = iterate;
  return prototype;
};

/** By the promise's own prototype, since a polyfill's promises may live beside the engine's. */
const chainPrototypes = /* @__PURE__ */ new WeakMap<object, object>();

/**
 * Turns a promise that nobody else holds into a chain. Unlike a subclass of Promise, this serves
 * the promise of an async function, and polyfills such as React Native's.
 */
export const asChain = (promise: Pending): Chain => {
  const base = Object.getPrototypeOf(promise);
  let prototype = chainPrototypes.get(base);
  if (!prototype) {
    prototype = chainPrototypeOver(base);
    chainPrototypes.set(base, prototype);
  }
  return Object.setPrototypeOf(promise, prototype);
};

const settle = async (source: unknown): Pending =>
  checked(isPending(source) ? await source : source);

export const chain = (source: EnumValue | PromiseLike<EnumValue>): Chain => asChain(settle(source));

/** Whether `input` is a chain made by this copy of the package. */
export const isChain = (input: unknown): input is Chain =>
  (input as Chain | undefined)?.[Symbol.asyncIterator] === iterate;
