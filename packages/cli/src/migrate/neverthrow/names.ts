// The sites that name one of neverthrow's exports.
import type { NodePath } from "@babel/traverse";
import { type Context, leave, operandText, type Site } from "../site.js";
import { type Edit, edit } from "../source/editor.js";
import { rangeOf } from "../source/parse.js";
import { nameOf, type Reference } from "../source/references.js";
import {
  argumentsOf,
  callOf,
  child,
  children,
  holds,
  isCall,
  isFunctionLiteral,
  keyOf,
  memberOf,
  namesOf,
  typeArgumentsOf,
} from "../source/syntax.js";
import { checkMapper, isChain, isPlainly, isResult, plainArguments } from "./results.js";
import { convertSafeTry } from "./safe-try.js";

type Convert = (context: Context, name: NodePath) => Edit[];

/** Gives a name another text, also in `{ ok }` and `export { ok }`. */
function renamed(path: NodePath, text: string): Edit {
  const { parent } = path;
  if (parent.type === "ObjectProperty" && parent.shorthand)
    return edit(path, `${keyOf(path.parentPath as NodePath)}: ${text}`);
  if (parent.type === "ExportSpecifier" && parent.exported.start === parent.local.start) {
    return edit(path, `${text} as ${nameOf(parent.exported)}`);
  }
  return edit(path, text);
}

/** The type arguments that follow a name. */
const typeArgumentsAfter = (name: NodePath): NodePath[] =>
  name.parentPath && /^(callee|expression|exprName|typeName)$/.test(String(name.key))
    ? typeArgumentsOf(name.parentPath)
    : [];

/** Our `Err<E, T>` is neverthrow's `err<T, E>`. */
function swappedTypeArguments(context: Context, name: NodePath): Edit[] {
  const [first, second] = typeArgumentsAfter(name);
  if (!first) return [];
  if (!second) return [edit(first, `unknown, ${context.text(first)}`)];
  return [edit(first, context.text(second)), edit(second, context.text(first))];
}

/** `err("late")` has the literal's type. Ours has it only where a declared type asks for it. */
function literalTypeArgument(context: Context, name: NodePath): string {
  const call = name.parentPath;
  const [error] = call && name.key === "callee" ? argumentsOf(call) : [];
  if (
    !call ||
    !context.source.isTypeScript ||
    !error?.isStringLiteral() ||
    typeArgumentsOf(call).length > 0
  )
    return "";
  const user = call.findParent(({ node }) => node.type !== "ConditionalExpression");
  const isReturned =
    user?.node.type === "ReturnStatement" || user?.node.type === "ArrowFunctionExpression";
  const declared = isReturned
    ? call.getFunctionParent()?.node.returnType
    : user?.node.type === "VariableDeclarator"
      ? child(user, "id.typeAnnotation").node
      : true;
  return declared ? "" : `<${context.text(error)}>`;
}

const success =
  (ours: string): Convert =>
  (context, name) => [renamed(name, context.use(ours))];

const failure =
  (ours: string, keepsLiteral: boolean): Convert =>
  (context, name) => [
    renamed(name, context.use(ours) + (keepsLiteral ? literalTypeArgument(context, name) : "")),
    ...swappedTypeArguments(context, name),
  ];

function called(name: NodePath): NodePath {
  return callOf(name) ?? leave("it is passed as a value: call it from an arrow function");
}

/** The name with its type arguments, which our counterpart infers. */
const withTypeArguments = (name: NodePath) => ({
  start: rangeOf(name).start,
  end: rangeOf(typeArgumentsAfter(name)[0]?.parent ?? name).end,
});

const combining =
  (ours: string): Convert =>
  (context, name) => [
    renamed(name, `${context.use("Result")}.${ours}`),
    ...(typeArgumentsAfter(name).length > 0
      ? [edit(typeArgumentsAfter(name)[0]?.parent as never, "")]
      : []),
  ];

const fromPromise: Convert = (context, name) => {
  checkMapper(context, plainArguments(called(name), 2)[1]);
  return [edit(name, `${context.use("Result")}.fromPromise`)];
};

const fromSafePromise: Convert = (context, name) => {
  const [promise] = plainArguments(called(name), 1) as [NodePath];
  const [value, error] = typeArgumentsAfter(name).map((each) => context.text(each));
  const ok = context.use("Ok");
  const wrap =
    value === undefined ? ok : `${ok}<${error === undefined ? value : `${value}, ${error}`}>`;
  return [
    edit(withTypeArguments(name), `${context.use("Result")}.async`),
    edit(promise, `${operandText(context, promise)}.then(${wrap})`),
  ];
};

const fromThrowable =
  (isAsync: boolean): Convert =>
  (context, name) => {
    const call = called(name);
    const [fn, mapper] = plainArguments(call, 1, 2) as [NodePath, NodePath?];
    if (isAsync) checkMapper(context, mapper);
    const outer = callOf(call);
    const isCalledAtOnce =
      outer?.node.type === "CallExpression" &&
      argumentsOf(outer).length === 0 &&
      !call.node.extra?.parenthesized;
    if (outer && isCalledAtOnce && isFunctionLiteral(fn) && children(fn, "params").length === 0) {
      const method = isAsync ? "tryAsync" : "try";
      return [
        edit(withTypeArguments(name), `${context.use("Result")}.${method}`),
        edit({ start: rangeOf(call).end, end: rangeOf(outer).end }, ""),
      ];
    }
    if (fn.node.type !== "ArrowFunctionExpression") context.accept("receiver");
    return [edit(withTypeArguments(name), context.use(isAsync ? "enumifyAsyncFn" : "enumifyFn"))];
  };

const functions = new Map<string, Convert>([
  ["ok", success("Ok")],
  ["okAsync", success("OkAsync")],
  ["err", failure("Err", true)],
  ["errAsync", failure("ErrAsync", false)],
  ["fromPromise", fromPromise],
  ["fromSafePromise", fromSafePromise],
  ["fromThrowable", fromThrowable(false)],
  ["fromAsyncThrowable", fromThrowable(true)],
  ["safeTry", (context, name) => convertSafeTry(context, called(name) as never)],
  ["Result.fromThrowable", fromThrowable(false)],
  ["Result.combine", combining("all")],
  ["Result.combineWithAllErrors", combining("validate")],
  ["ResultAsync.fromPromise", fromPromise],
  ["ResultAsync.fromSafePromise", fromSafePromise],
  ["ResultAsync.fromThrowable", fromThrowable(true)],
  ["ResultAsync.combine", combining("allAsync")],
  ["ResultAsync.combineWithAllErrors", combining("validateAsync")],
]);

/** Each type's counterpart, and which of the two type arguments it keeps if not both. */
const types = new Map<string, [ours: string, kept?: 0 | 1]>([
  ["Result", ["ResultValue"]],
  ["ResultAsync", ["AsyncResult"]],
  ["Ok", ["OkValue", 0]],
  ["Err", ["ErrValue", 1]],
]);

function convertType(context: Context, { path, name }: Reference): Edit[] {
  const [ours, kept] = types.get(name) ?? leave(`the type ${name} has no counterpart`);
  const args = typeArgumentsAfter(path);
  if (kept === undefined) return [edit(path, context.use(ours))];
  const [argument, other] = [args[kept], args[1 - kept]];
  if (!argument || !other || holds(other, ({ node }) => node.type === "TSInferType")) {
    return leave(`${name} here has a type for the other side too, which ${ours} has not`);
  }
  return [edit(withTypeArguments(path), `${context.use(ours)}<${context.text(argument)}>`)];
}

function convertNew(context: Context, { path, name }: Reference): Edit[] {
  const call = path.parentPath as NodePath;
  plainArguments(call, 1);
  const head = { start: rangeOf(call).start, end: rangeOf(path).end };
  if (name === "Ok") return [edit(head, context.use("Ok"))];
  if (name === "Err")
    return [edit(head, context.use("Err")), ...swappedTypeArguments(context, path)];
  return [edit({ ...head, end: withTypeArguments(path).end }, `${context.use("Result")}.async`)];
}

function convertInstanceOf(context: Context, { path, name }: Reference): Edit[] {
  const test = path.parentPath as NodePath;
  const value = child(test, "left");
  if (name === "ResultAsync" || !isPlainly(context.typeOf(value), isResult)) {
    leave(
      `instanceof ${name} tests something that need not be a Result, and there is no class to test for`,
    );
  }
  return [edit(test, `${operandText(context, value)}.is${name}()`)];
}

/** The value in `expect(value).toBeInstanceOf(…)`, with or without `.not`. */
function expectedIn(call: NodePath): NodePath | undefined {
  if (!isCall(call) || keyOf(child(call, "callee")) !== "toBeInstanceOf") return undefined;
  let start = child(call, "callee.object");
  if (keyOf(start) === "not") start = child(start, "object");
  return isCall(start) && namesOf(child(start, "callee"))?.join() === "expect"
    ? argumentsOf(start)[0]
    : undefined;
}

function convertExpectation(context: Context, { path, name }: Reference, value: NodePath): Edit[] {
  if (!isPlainly(context.typeOf(value), name === "ResultAsync" ? isChain : isResult)) {
    leave(
      `toBeInstanceOf(${name}) tests something that need not be a Result, and there is no class to test for`,
    );
  }
  if (name === "ResultAsync") return [edit(path, "Promise")];
  const matcher = child(path.parentPath as NodePath, "callee.property");
  return [
    edit(value, `${operandText(context, value)}.is${name}()`),
    edit(matcher, "toBe"),
    edit(path, "true"),
  ];
}

const isClass = (name: string): boolean =>
  name === "Ok" || name === "Err" || name === "ResultAsync";

function converterOf(
  reference: Reference,
): [whole: NodePath, convert: (context: Context) => Edit[]] {
  const { path, name } = reference;
  const parent = path.parentPath as NodePath;
  const { node } = parent;
  if (node.type === "TSTypeReference")
    return [parent, (context) => convertType(context, reference)];
  if (isClass(name) && node.type === "NewExpression" && path.key === "callee")
    return [parent, (context) => convertNew(context, reference)];
  if (
    isClass(name) &&
    node.type === "BinaryExpression" &&
    node.operator === "instanceof" &&
    path.key === "right"
  ) {
    return [parent, (context) => convertInstanceOf(context, reference)];
  }
  const expected = isClass(name) && path.listKey === "arguments" ? expectedIn(parent) : undefined;
  if (expected) return [parent, (context) => convertExpectation(context, reference, expected)];
  const member = functions.has(name) ? undefined : memberOf(path);
  const fullName = member ? `${name}.${keyOf(member)}` : name;
  const named = member ?? path;
  const convert =
    functions.get(fullName) ??
    (() =>
      leave(
        `${fullName === "*" ? "the module" : fullName} is used here in a way that has no counterpart`,
      ));
  return [callOf(named) ?? named, (context) => convert(context, named)];
}

export function nameSite(reference: Reference): Site {
  const [path, convert] = converterOf(reference);
  return {
    path,
    convert(context) {
      context.drop(reference.path);
      context.accept("resultShape");
      if (/Async|Promise/.test(reference.name)) context.accept("turns");
      return convert(context);
    },
  };
}
