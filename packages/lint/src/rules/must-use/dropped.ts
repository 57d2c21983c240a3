// What a dropped expression holds.
import type { File } from "../../file.js";
import { declarationOf, initializerOf, writtenMeaningOf } from "../../meaning.js";
import { asMethodCall, isFunction, type Node, unwrap } from "../../tree/nodes.js";
import type { Type, Types } from "../../types/types.js";
import { isResult, settled } from "../../types/values.js";

export type Dropped = "result" | "promise" | "list";

export function droppedByType(types: Types, type: Type): Dropped | undefined {
  const holdsResult = (members: Type[]) => members.some((member) => isResult(types, member));
  if (holdsResult(types.members(type))) return "result";
  const members = settled(types, type);
  if (holdsResult(members)) return "promise";
  const items = members.flatMap((member) => types.items(member));
  return items.some((item) => holdsResult(settled(types, item))) ? "list" : undefined;
}

const words = (text: string) => new Set<string | undefined>(text.split(/\s+/));

const resultMakers =
  words(`Ok Err OkAsync ErrAsync intoResultPromise Result.Ok Result.Err Result.all
  Result.allAsync Result.async Result.fromPromise Result.gen Result.try Result.tryAsync
  Result.validate Result.validateAsync`);
const resultSteps = words(`and andThen andThrough context flatten inspect inspectErr map mapErr or
  orElse recover zip`);
const resultTypes = words("ResultValue ResultPromise AsyncResult OkValue ErrValue");

function namesResult(file: File, type: Node | undefined): boolean {
  if (type?.type !== "TSTypeReference" || type.typeName.type !== "Identifier") return false;
  if (type.typeName.name === "Promise") return namesResult(file, type.typeArguments?.params[0]);
  return resultTypes.has(writtenMeaningOf(file, type.typeName));
}

/** A call of the runtime, or of a function in this file that declares a Result, or a step after one. */
export function isResultBySyntax(file: File, expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === "AwaitExpression") return isResultBySyntax(file, node.argument);
  if (node.type !== "CallExpression") return false;
  if (resultMakers.has(writtenMeaningOf(file, node.callee))) return true;
  const method = asMethodCall(node);
  if (method) return resultSteps.has(method.name) && isResultBySyntax(file, method.receiver);
  const callee = initializerOf(file, node.callee) ?? declarationOf(file, node.callee);
  return isFunction(callee) && namesResult(file, callee.returnType?.typeAnnotation);
}
