// What the types say of neverthrow's values.
import type { NodePath } from "@babel/traverse";
import { type Context, leave } from "../site.js";
import { argumentsOf } from "../source/syntax.js";
import type { Type } from "../types/type.js";

export const isResult = (type: Type | undefined): boolean => !!type?.inherits("isOk", "neverthrow");

export const isChain = (type: Type | undefined): boolean =>
  !!type?.inherits("_promise", "neverthrow");

export const isPlainly = (type: Type | undefined, test: (member: Type) => boolean): boolean =>
  !!type && !type.isOpen && type.members.every(test);

/** The arguments of a call, if there are between `least` and `most` and none is spread. */
export function plainArguments(call: NodePath, least: number, most = least): NodePath[] {
  const args = argumentsOf(call);
  if (args.length < least || args.length > most || args.some((each) => each.isSpreadElement())) {
    leave("the arguments are spread, or are not the usual ones");
  }
  return args;
}

/** neverthrow puts a mapper's promise into the Err. Here it would be awaited. */
export function checkMapper(context: Context, mapper: NodePath | undefined): void {
  const returned = mapper && context.typeOf(mapper)?.returned;
  const isAsync = mapper && "async" in mapper.node && mapper.node.async;
  if (isAsync || returned?.members.some((member) => member.field("then"))) {
    leave("the error mapper gives a promise, which neverthrow does not await and rusty-enum does");
  }
}
