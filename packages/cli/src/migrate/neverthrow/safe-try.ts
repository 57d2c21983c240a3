// On an early exit `safeTry` abandons its generator, and `Result.gen` closes it.
import type { NodePath } from "@babel/traverse";
import { type Context, leave } from "../site.js";
import { type Edit, edit } from "../source/editor.js";
import { rangeOf } from "../source/parse.js";
import {
  argumentsOf,
  type Call,
  child,
  isCall,
  isMember,
  keyOf,
  withoutTypes,
} from "../source/syntax.js";
import { isChain, isPlainly, isResult, plainArguments } from "./results.js";

/** Why closing the generator at this `yield*` would run more code, if it would. */
function cleanUpAt(context: Context, exit: NodePath, body: NodePath): string | undefined {
  for (let path = exit; path !== body && path.parentPath; path = path.parentPath) {
    const { parent, parentPath, key } = path;
    if (parent.type === "TryStatement" && parent.finalizer && key !== "finalizer")
      return "a `finally` block";
    if (
      parent.type === "ForOfStatement" &&
      key === "body" &&
      !context.typeOf(child(parentPath, "right"))?.isArray
    ) {
      return "the closing of a loop's iterator";
    }
    if (
      parent.type === "BlockStatement" &&
      parent.body.some((each) => each.type === "VariableDeclaration" && each.kind.endsWith("using"))
    ) {
      return "the disposal of a `using`";
    }
  }
  return undefined;
}

function checkExit(context: Context, exit: NodePath, body: NodePath): void {
  if (!(exit.node as { delegate?: boolean }).delegate)
    leave("the body has a `yield` without a star");
  let operand = child(exit, "argument");
  if (isCall(operand) && keyOf(child(operand, "callee")) === "safeUnwrap")
    operand = child(operand, "callee.object");
  if (!isPlainly(context.typeOf(operand), (member) => isResult(member) || isChain(member))) {
    leave("the body has a `yield*` of something that is not known to be a Result");
  }
  const cleanUp = cleanUpAt(context, exit, body);
  if (cleanUp) leave(`on an early exit safeTry skips ${cleanUp}, and Result.gen does not`);
}

function generatorAt(path: NodePath): NodePath {
  const binding =
    path.node.type === "Identifier" ? path.scope.getBinding(path.node.name) : undefined;
  const declared = binding?.constant ? binding.path : path;
  const fn = declared.node.type === "VariableDeclarator" ? child(declared, "init") : declared;
  return fn.node && "generator" in fn.node && fn.node.generator
    ? fn
    : leave("the body of safeTry is not a generator in this file");
}

export function convertSafeTry(context: Context, call: Call): Edit[] {
  const [written] = plainArguments(call, 1) as [NodePath];
  const callee = isCall(written) ? child(written, "callee") : undefined;
  const isBound =
    callee && isMember(callee) && keyOf(callee) === "bind" && argumentsOf(written).length === 1;
  const fn = isBound ? child(callee, "object") : written;
  const body = generatorAt(withoutTypes(fn));
  body.traverse({
    Function: (inner) => inner.skip(),
    YieldExpression: (exit) => checkExit(context, exit, body),
  });
  const head = {
    start: rangeOf(call).start,
    end: rangeOf(call.node.typeParameters ?? call.node.callee).end,
  };
  const edits = [edit(head, `${context.use("Result")}.gen`)];
  if (!isBound) return edits;
  return [
    ...edits,
    edit(written, `${context.text(argumentsOf(written)[0] as NodePath)}, ${context.text(fn)}`),
  ];
}
