// The methods that have another name here, or another meaning. The others need no change.
import type { NodePath } from "@babel/traverse";
import { signatureEdits } from "../signature.js";
import { argumentText, type Context, type Facts, leave, operandText, type Site } from "../site.js";
import { type Edit, edit } from "../source/editor.js";
import { rangeOf } from "../source/parse.js";
import {
  argumentsOf,
  type Call,
  callOf,
  child,
  freshName,
  holds,
  isFunctionLiteral,
  keyOf,
  type Member,
  namesOf,
  typeArgumentsOf,
} from "../source/syntax.js";
import type { Type } from "../types/type.js";
import { isChain, isPlainly, isResult, plainArguments } from "./results.js";

interface Use {
  context: Context;
  member: Member;
  call: Call;
  /** The type of the receiver, without `null` and `undefined`. */
  receiver: Type;
}

/** Gives the method another name, and drops its type arguments. */
function rename({ member, call }: Pick<Use, "member" | "call">, name: string): Edit[] {
  const { computed, property } = member.node;
  const typeArguments = call.node.typeParameters;
  return [
    edit(property, computed ? `"${name}"` : name),
    ...(typeArguments ? [edit(typeArguments, "")] : []),
  ];
}

function isOnChain({ receiver }: Use): boolean {
  if (isChain(receiver) && isResult(receiver))
    leave("the receiver may be a Result or a ResultAsync");
  return isChain(receiver);
}

/** A callback that is about to be put inside another function, where it is read later. */
function checkMovable(fn: NodePath): void {
  if (!isFunctionLiteral(fn) && fn.node.type !== "Identifier")
    leave("the callback is computed in place: give it a name");
}

const unwrap =
  (name: string) =>
  (use: Use): Edit[] => {
    const [config] = plainArguments(use.call, 0, 1);
    use.context.accept("unwrap");
    if (!config) return rename(use, name);
    if (holds(config, ({ node }) => /Call|New|Assignment|Update|Await|Yield/.test(node.type)))
      leave("the options are computed in place");
    return [
      ...rename(use, name),
      edit({ start: rangeOf(config).start, end: rangeOf(use.call).end - 1 }, ""),
    ];
  };

/** `match` asks its arms to agree on a type, and `mapOrElse` does not. */
function match(use: Use): Edit[] {
  const { context, call } = use;
  const { style } = context;
  const [onOk, onErr] = plainArguments(call, 2) as [NodePath, NodePath];
  const kinds = context.typeOf(call)?.kinds ?? [];
  const agree =
    !context.source.isTypeScript ||
    (new Set(kinds).size <= 1 && (kinds.length === 1 || !/object|function/.test(`${kinds}`)));
  const usesThis = [onOk, onErr].some(
    (fn) =>
      fn.node.type === "FunctionExpression" &&
      holds(fn, ({ node }) => node.type === "ThisExpression"),
  );
  if (isOnChain(use) || !agree || usesThis || typeArgumentsOf(call).length > 0) {
    if (![onOk, onErr].some(isFunctionLiteral) && ![onOk, onErr].every(namesOf))
      leave("both callbacks are computed in place: give them names");
    return [
      ...rename(use, "mapOrElse"),
      edit(onOk, argumentText(context, onErr)),
      edit(onErr, argumentText(context, onOk)),
    ];
  }
  const open = context.source.text.indexOf("(", rangeOf(use.member).end);
  const close = rangeOf(call).end - 1;
  const inside = context.text(
    { start: open + 1, end: close },
    edit(onOk, `Ok: ${context.text(onOk)}`),
    edit(onErr, `Err: ${context.text(onErr)}`),
  );
  if (onOk.node.extra?.parenthesized || onErr.node.extra?.parenthesized) {
    return [
      edit(
        { start: open + 1, end: close },
        `{ Ok: ${argumentText(context, onOk)}, Err: ${argumentText(context, onErr)} }`,
      ),
    ];
  }
  return [
    edit(
      { start: open + 1, end: close },
      style.isOneLine(open, rangeOf(onOk).start) ? `{ ${inside} }` : `{${inside}}`,
    ),
  ];
}

/** `andTee` and `orTee` swallow what their callback throws. */
const tee =
  (name: string) =>
  (use: Use): Edit[] => {
    const { context, call } = use;
    const [fn] = plainArguments(call, 1) as [NodePath];
    const isAsync = isOnChain(use);
    return [...rename(use, name), edit(fn, swallowing(context, fn, isAsync))];
  };

function swallowing(context: Context, fn: NodePath, isAsync: boolean): string {
  const text = context.text(fn);
  if (!isFunctionLiteral(fn))
    return `${context.use(isAsync ? "enumifyAsyncFn" : "enumifyFn")}(${text})`;
  // A function inside `enumifyFn` would lose the type of its parameter.
  const attempt = `${context.use("Result")}.${isAsync ? "tryAsync" : "try"}`;
  const { type, params, returnType, typeParameters, async } = fn.node;
  const [param] = params;
  if (!param) return `() => ${attempt}(${text})`;
  if (
    type === "ArrowFunctionExpression" &&
    params.length === 1 &&
    param.type === "Identifier" &&
    !returnType &&
    !typeParameters
  ) {
    const arrow = context.source.text.indexOf("=>", rangeOf(param).end);
    const body = context.text({ start: arrow, end: rangeOf(fn).end });
    return `(${context.text(param)}) => ${attempt}(${async ? "async " : ""}() ${body})`;
  }
  const value = freshName("value", text);
  return `(${value}) => ${attempt}(() => (${text})(${value}))`;
}

// The next three call back at once, where a chain's methods would wait. So they use a Result's.

function asyncMap(use: Use): Edit[] {
  const { context, call } = use;
  plainArguments(call, 1);
  if (call.node.type === "OptionalCallExpression")
    leave("it follows `?.`: test for a missing Result first");
  context.accept("turns");
  const mapped = context.text(call, ...rename(use, "map"));
  return [edit(call, `${context.use("Result")}.async(${mapped}).map((pending) => pending)`)];
}

const asyncStep =
  (callback: (context: Context, fn: NodePath) => string) =>
  (use: Use): Edit[] => {
    const { context, call } = use;
    const [fn] = plainArguments(call, 1) as [NodePath];
    const { start } = rangeOf(fn);
    const { style } = context;
    if (fn.node.extra?.parenthesized) leave("the callback is in brackets: take them away");
    const gap = style.isOneLine(rangeOf(use.member).end, start)
      ? " "
      : style.newline + style.indentAt(start);
    context.accept("turns");
    return [
      ...rename(use, "mapOrElse"),
      edit(fn, `${context.use("ErrAsync")},${gap}${callback(context, fn)}`),
    ];
  };

function throughCallback(context: Context, fn: NodePath): string {
  checkMovable(fn);
  const value = freshName("value", context.text(fn));
  const takesNone = isFunctionLiteral(fn)
    ? fn.node.params.length === 0
    : context.typeOf(fn)?.arity === 0;
  return `(${value}) => ${operandText(context, fn)}(${takesNone ? "" : value}).map(() => ${value})`;
}

function safeUnwrap({ call, member }: Use): Edit[] {
  const { parent } = call;
  if (parent.type !== "YieldExpression" || !parent.delegate)
    leave("safeUnwrap() is not the operand of a `yield*`");
  const object = child(member, "object");
  const end = rangeOf(call).end;
  return [{ start: rangeOf(object).end, end, text: object.node.extra?.parenthesized ? ")" : "" }];
}

/** These keep their name, but take other type arguments. */
const sameNamed = ["map", "mapErr", "andThen", "andThrough", "orElse", "unwrapOr"];

/** The type that `map<T>` or `mapErr<T>` names moves to the callback. The rest is inferred. */
function withoutTypeArguments(use: Use): Edit[] {
  const { context, call, member } = use;
  const name = keyOf(member) as string;
  const [fn] = argumentsOf(call);
  const type = context.text(typeArgumentsOf(call)[0] as NodePath);
  const isMapper = name.startsWith("map") && fn && isFunctionLiteral(fn) && !fn.node.async;
  return [...rename(use, name), ...(isMapper ? signatureEdits(context, fn, undefined, type) : [])];
}

const methods = new Map<string, (use: Use) => Edit[]>([
  ["_unsafeUnwrap", unwrap("unwrap")],
  ["_unsafeUnwrapErr", unwrap("unwrapErr")],
  ["match", match],
  ["andTee", tee("inspect")],
  ["orTee", tee("inspectErr")],
  ["asyncAndThen", asyncStep(argumentText)],
  ["asyncAndThrough", asyncStep(throughCallback)],
  ["asyncMap", asyncMap],
  ["safeUnwrap", safeUnwrap],
]);

/** Finds the files that may call such a method. */
export const methodHint = new RegExp(
  `[.'"]\\s*(${[...methods.keys()].join("|")})\\b|\\.(${sameNamed.join("|")})<`,
);

export function methodSite(facts: Facts, member: Member): Site | undefined {
  const name = keyOf(member) ?? "";
  const call = callOf(member);
  const hasTypeArguments = sameNamed.includes(name) && !!call?.node.typeParameters;
  const convert = hasTypeArguments ? withoutTypeArguments : methods.get(name);
  if (!convert || (name === "match" && (!call || argumentsOf(call).length !== 2))) return undefined;
  const receiver = facts
    .typeOf(child(member, "object"))
    ?.filter(({ kinds }) => kinds[0] !== "null" && kinds[0] !== "undefined");
  const isTheirs = (type: Type | undefined) => isResult(type) || isChain(type);
  const isUnknown = !receiver || receiver.isOpen;
  const looksTheirs =
    name === "match" ? call && argumentsOf(call).some(isFunctionLiteral) : !hasTypeArguments;
  if (!isTheirs(receiver) && !(isUnknown && looksTheirs)) return undefined;
  if (hasTypeArguments && name.startsWith("map") && isChain(receiver)) return undefined;
  return {
    path: call ?? member,
    at: child(member, "property"),
    convert(context) {
      if (!call) return leave(`${name} is read without being called`);
      // No other library has these two names.
      if (!receiver || (isUnknown && !name.startsWith("_unsafeUnwrap")))
        return leave(`the receiver of ${name}() has no type, and may be a Result`);
      if (!isUnknown && !isPlainly(receiver, isTheirs))
        leave(`the receiver of ${name}() need not be a Result`);
      return convert({ context, member, call, receiver });
    },
  };
}
