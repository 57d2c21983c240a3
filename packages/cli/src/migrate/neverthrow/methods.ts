// The methods that have another name here, or another meaning. The others need no change.
import type { NodePath } from "@babel/traverse";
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
    (new Set(kinds).size <= 1 && (kinds.length === 1 || kinds[0] !== "object"));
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

/** These call back at once, where a chain's methods would wait. So does `map`. */
const startingChain =
  (ending: string, callback?: (use: Use, fn: NodePath) => string) =>
  (use: Use): Edit[] => {
    const { context, call, member } = use;
    const [fn] = plainArguments(call, 1) as [NodePath];
    if (call.node.type === "OptionalCallExpression")
      leave("it follows `?.`: test for a missing Result first");
    context.accept("turns");
    const mapped = context.text(
      call,
      ...rename(use, "map"),
      ...(callback ? [edit(fn, callback(use, fn))] : []),
    );
    const next = call.parentPath?.isMemberExpression()
      ? rangeOf(call.parentPath.node.property).start
      : rangeOf(member.node.property).start;
    const lineStart = context.style.lineStart(next);
    const startsLine =
      lineStart > rangeOf(call).end && context.source.text.slice(lineStart, next).trim() === ".";
    const gap = startsLine ? context.style.newline + context.style.indentAt(next) : "";
    return [edit(call, `${context.use("Result")}.async(${mapped})${gap}${ending}`)];
  };

function throughCallback({ context }: Use, fn: NodePath): string {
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

const methods = new Map<string, (use: Use) => Edit[]>([
  ["_unsafeUnwrap", unwrap("unwrap")],
  ["_unsafeUnwrapErr", unwrap("unwrapErr")],
  ["match", match],
  ["andTee", tee("inspect")],
  ["orTee", tee("inspectErr")],
  ["asyncAndThen", startingChain(".flatten()")],
  ["asyncAndThrough", startingChain(".flatten()", throughCallback)],
  ["asyncMap", startingChain(".map((pending) => pending)")],
  ["safeUnwrap", safeUnwrap],
]);

/** Finds the files that may hold such a method. `match` is told from a string's by its arguments. */
export const methodHint = new RegExp(
  `\\b(${[...methods.keys()].filter((name) => name !== "match").join("|")})\\b|\\.\\s*match\\b`,
);

export function methodSite(facts: Facts, member: Member): Site | undefined {
  const name = keyOf(member) ?? "";
  const convert = methods.get(name);
  const call = callOf(member);
  if (!convert || (name === "match" && (!call || argumentsOf(call).length !== 2))) return undefined;
  const receiver = facts
    .typeOf(child(member, "object"))
    ?.filter(({ kinds }) => kinds[0] !== "null" && kinds[0] !== "undefined");
  const isTheirs = (type: Type | undefined) => isResult(type) || isChain(type);
  const isUnknown = !receiver || receiver.isOpen;
  if (
    !isTheirs(receiver) &&
    (!isUnknown || (name === "match" && !(call && argumentsOf(call).some(isFunctionLiteral))))
  )
    return undefined;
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
