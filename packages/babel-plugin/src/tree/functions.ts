// Questions about a function that is written in place.
import type * as T from "@babel/types";
import { unwrap } from "./syntax.js";

export type WrittenFunction = T.ArrowFunctionExpression | T.FunctionExpression | T.ObjectMethod;

export function asFunction(node: T.Node): WrittenFunction | undefined {
  const fn = unwrap(node);
  return fn.type === "ArrowFunctionExpression" || fn.type === "FunctionExpression" ? fn : undefined;
}

/** The parameters that exist at run time: TypeScript's `this` parameter does not. */
export function parametersOf(fn: WrittenFunction): T.LVal[] {
  const params = fn.params as T.LVal[];
  const [first] = params;
  return first?.type === "Identifier" && first.name === "this" ? params.slice(1) : params;
}

/** `{ log(); return x; }` can be written `(log(), x)`. */
export function isExpressionLike({ body }: WrittenFunction): boolean {
  if (body.type !== "BlockStatement") return true;
  return body.body.every(
    ({ type }, index) =>
      type === "ExpressionStatement" ||
      (type === "ReturnStatement" && index === body.body.length - 1),
  );
}
