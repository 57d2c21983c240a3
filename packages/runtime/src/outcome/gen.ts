import { type Kind, ofKind, optionKind, resultKind } from "../enum/kind.js";
import type { EnumValue } from "../enum/value.js";
import { asChain } from "./async-result.js";
import {
  $optionGen,
  $optionGenAsync,
  $resultGen,
  $resultGenAsync,
  asPromise,
  type Wrap,
} from "./gen-compiled.js";
import { type AnyGenerator, type Controls, drive, driveAsync } from "./gen-driver.js";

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

/** Code that earlier releases compiled finds its `support` as members of `gen` itself. */
const genFor = (kind: Kind, wrap: Wrap, ...support: object[]): object => {
  const check = (returned: unknown): EnumValue => ofKind(kind, returned);
  const gen = (first: unknown, second?: unknown) => {
    // The second argument may be an index, as in `bodies.map(Result.gen)`.
    const hasSelf = typeof second === "function";
    const body = (hasSelf ? second : first) as Body;
    const generator = body.call(hasSelf ? first : undefined);
    const controls: Controls = sharedControls(body) ?? generator;
    const step = controls.next.call(generator);
    return "then" in step
      ? wrap(driveAsync(generator, step, controls, check))
      : check(drive(generator, step, controls));
  };
  return Object.assign(gen, ...support);
};

export const resultGen = /* @__PURE__ */ genFor(resultKind, asChain, $resultGen, $resultGenAsync);
export const optionGen = /* @__PURE__ */ genFor(optionKind, asPromise, $optionGen, $optionGenAsync);
