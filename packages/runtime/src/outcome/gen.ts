import { type EnumValue, isLive } from "../enum/value.js";
import { asChain } from "./async-result.js";
import { compiledSupport } from "./gen-compiled.js";
import { type AnyGenerator, drive } from "./gen-driver.js";
import { type Kind, ofKind, optionKind, resultKind } from "./kind.js";

type Body = (this: unknown) => AnyGenerator;

/** `wrap` makes what an async body gives out of a fresh promise of its result. */
const genFor = (kind: Kind, wrap: (promise: Promise<EnumValue>) => unknown): object => {
  const gen = (first: unknown, second?: unknown) => {
    // The second argument may be an index, as in `bodies.map(Result.gen)`.
    const generator = typeof second === "function" ? second.call(first) : (first as Body)();
    const result = drive(generator, (returned) => ofKind(kind, returned));
    return isLive(result) ? result : wrap(result);
  };
  return Object.assign(gen, compiledSupport(kind, wrap));
};

export const resultGen = /* @__PURE__ */ genFor(resultKind, asChain);
export const optionGen = /* @__PURE__ */ genFor(optionKind, (promise) => promise);
