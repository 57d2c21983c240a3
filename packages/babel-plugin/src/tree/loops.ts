// What a loop's body holds that down-levelling can get wrong.
import type * as T from "@babel/types";
import { holds, holdsInOwnCode, isAnonymousDefinition, isLabelledBlock, isVar } from "./syntax.js";

function returnsAnonymous(node: T.Node): boolean {
  return node.type === "ReturnStatement" && !!node.argument && isAnonymousDefinition(node.argument);
}

/** Whether the body may change if ES5 moves it into a function. */
export function isFragile({ body }: T.Loop): boolean {
  return (
    holds(body, (node) => isVar(node) || isLabelledBlock(node)) ||
    holdsInOwnCode(body, returnsAnonymous)
  );
}
