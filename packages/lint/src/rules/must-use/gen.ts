// `yield*`, for what is dropped inside `gen`.
import type { File } from "../../file.js";
import { meaningOf } from "../../meaning.js";
import { type Call, enclosingFunction, type Node } from "../../tree/nodes.js";
import type { Type, Types } from "../../types/types.js";
import { isOption, isResult, settled } from "../../types/values.js";

export interface Gen {
  of: "Result" | "Option";
  call: Call;
  isAsync: boolean;
}

/** The `gen` whose own body holds `node`. */
export function genAround(file: File, node: Node): Gen | undefined {
  const body = enclosingFunction(node);
  const call = body?.parent;
  if (!body?.generator || call?.type !== "CallExpression" || call.arguments.at(-1) !== body)
    return undefined;
  const meaning = meaningOf(file, call.callee);
  if (meaning !== "Result.gen" && meaning !== "Option.gen") return undefined;
  return { of: meaning === "Result.gen" ? "Result" : "Option", call, isAsync: body.async };
}

/** Whether the type that is declared for the `gen`, if any, has room for these errors. */
function admits(types: Types, gen: Gen, outcomes: Type[]): boolean {
  const expected = types.expectedAt(gen.call);
  const room = (expected ? settled(types, expected) : []).filter((one) => isResult(types, one));
  const errors = outcomes.filter((one) => types.has(one, "~err"));
  const isNever = (error: Type) =>
    types.members(types.property(error, "_data") ?? error).length === 0;
  return (
    room.length === 0 ||
    errors.every((error) => isNever(error) || room.some((one) => types.isAssignable(error, one)))
  );
}

/** What to write before an expression of `type` to pass its failure on, if anything type-checks. */
export function yieldFor(types: Types, gen: Gen, type: Type): string | undefined {
  const outcomes = settled(types, type);
  const fits = gen.of === "Result" ? isResult : isOption;
  if (!outcomes.every((one) => fits(types, one)) || !admits(types, gen, outcomes)) return undefined;
  const promises = types.members(type).filter((one) => types.has(one, "then"));
  if (promises.length === 0) return "yield* ";
  if (!gen.isAsync) return undefined;
  return promises.every((one) => types.has(one, "andThen")) ? "yield* " : "yield* await ";
}
