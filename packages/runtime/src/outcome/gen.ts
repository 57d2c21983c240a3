import { type EnumValue, isLive } from "../enum/value.js";
import { asChain } from "./async-result.js";
import { compiledSupport } from "./gen-compiled.js";
import { type AnyGenerator, type Controls, drive } from "./gen-driver.js";
import { type Kind, ofKind, optionKind, resultKind } from "./kind.js";

type Body = (this: unknown) => AnyGenerator;

/**
 * `next` and its fellows, from the prototype that all generators share. A body written in place is
 * a new function at each call, with a new prototype, so the engine could cache no look-up on its
 * generator. An ordinary function that returns a generator has none to offer.
 */
const sharedControls = (body: Body): Controls | undefined => {
  const shared = Object.getPrototypeOf(body)?.prototype;
  return shared?.next ? shared : undefined;
};

/** `wrap` makes what an async body gives out of a fresh promise of its result. */
const genFor = (kind: Kind, wrap: (promise: Promise<EnumValue>) => unknown): object => {
  const check = (returned: unknown): EnumValue => ofKind(kind, returned);
  const gen = (first: unknown, second?: unknown) => {
    // The second argument may be an index, as in `bodies.map(Result.gen)`.
    const hasSelf = typeof second === "function";
    const body = (hasSelf ? second : first) as Body;
    const result = drive(body.call(hasSelf ? first : undefined), check, sharedControls(body));
    return isLive(result) ? result : wrap(result);
  };
  return Object.assign(gen, compiledSupport(kind, wrap));
};

export const resultGen = /* @__PURE__ */ genFor(resultKind, asChain);
export const optionGen = /* @__PURE__ */ genFor(optionKind, (promise) => promise);
