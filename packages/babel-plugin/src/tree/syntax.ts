// Small questions about nodes, and the walk that the passes share.
import type * as T from "@babel/types";

/** The host's own @babel/types, so that nodes suit whichever Babel is running. */
export let t: typeof T;

export function adoptTypes(types: typeof T): void {
  t = types;
}

/** A place that holds a node, so that a pass can replace it. */
export interface Slot<N extends T.Node = T.Node> {
  node: N;
  set(node: N): void;
}

export function slotAt<N extends T.Node = T.Expression>(
  holder: object,
  key: string | number,
): Slot<N> {
  const nodes = holder as Record<string | number, N>;
  return {
    node: nodes[key] as N,
    set(node) {
      nodes[key] = node;
    },
  };
}

const typeKeys = new Set(["typeAnnotation", "typeParameters", "typeArguments", "returnType"]);

/** Visits the children that exist at run time. `holder[index]` is where each one is stored. */
export function forEachChild(
  node: T.Node,
  visit: (child: T.Node, key: string, holder: object, index: string | number) => void,
): void {
  if (node.type === "TSInterfaceDeclaration" || node.type === "TSTypeAliasDeclaration") return;
  for (const key of t.VISITOR_KEYS[node.type] ?? []) {
    const child = (node as unknown as Record<string, T.Node | (T.Node | null)[] | null>)[key];
    if (!child || typeKeys.has(key)) continue;
    if (!Array.isArray(child)) visit(child, key, node, key);
    else {
      for (let index = 0; index < child.length; index++) {
        const item = child[index];
        if (item) visit(item, key, child, index);
      }
    }
  }
}

/** Whether the node, or any node inside it, passes the test. */
export function holds(node: T.Node, test: (node: T.Node) => boolean): boolean {
  let found = test(node);
  forEachChild(node, (child) => {
    found ||= holds(child, test);
  });
  return found;
}

/** The same, leaving out what runs later in a function of its own. */
export function holdsInOwnCode(node: T.Node, test: (node: T.Node) => boolean): boolean {
  let found = test(node);
  forEachChild(node, (child, key) => {
    found ||= !runsApart(node, key) && holdsInOwnCode(child, test);
  });
  return found;
}

export function isVar(node: T.Node): boolean {
  return t.isVariableDeclaration(node, { kind: "var" });
}

/** `a: { … }`, as against a loop's label. */
export function isLabelledBlock(node: T.Node): boolean {
  return node.type === "LabeledStatement" && !t.isLoop(node.body);
}

type Wrapper =
  | T.ParenthesizedExpression
  | T.TSAsExpression
  | T.TSSatisfiesExpression
  | T.TSNonNullExpression
  | T.TSTypeAssertion
  | T.TSInstantiationExpression
  | T.TypeCastExpression;

const wrappers = new Set([
  "ParenthesizedExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
  "TypeCastExpression",
]);

export function isWrapper(node: T.Node): node is Wrapper {
  return wrappers.has(node.type);
}

/** Looks through parentheses and type syntax, which mean nothing at run time. */
export function unwrap<N extends T.Node>(node: N): N | T.Expression {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

export function isJsx(node: T.Node): boolean {
  return node.type === "JSXElement" || node.type === "JSXFragment";
}

export type Call = T.CallExpression | T.OptionalCallExpression;

export function calleeMember(
  call: Call,
): T.MemberExpression | T.OptionalMemberExpression | undefined {
  const callee = unwrap(call.callee);
  const isMember = callee.type === "MemberExpression" || callee.type === "OptionalMemberExpression";
  return isMember ? callee : undefined;
}

/** `a` in `a.b().c`. */
export function rootName(callee: T.Node): string | undefined {
  const node = unwrap(callee);
  if (node.type === "MemberExpression") return rootName(node.object);
  if (node.type === "CallExpression") return rootName(node.callee);
  return node.type === "Identifier" ? node.name : undefined;
}

/** Whether the node takes its `name` from whatever it is assigned to. */
export function isAnonymousDefinition(node: T.Node): boolean {
  const inner = unwrap(node);
  if (inner.type === "ArrowFunctionExpression") return true;
  return (inner.type === "FunctionExpression" || inner.type === "ClassExpression") && !inner.id;
}

/** The variables whose names a function, a class or a parameter property takes in this node. */
export function definitionNames(node: T.Node): string[] {
  if (node.type === "TSParameterProperty") return boundNames(node.parameter);
  if ((t.isFunction(node) || t.isClass(node)) && "id" in node && node.id) return [node.id.name];
  const [target, value] =
    node.type === "VariableDeclarator"
      ? [node.id, node.init]
      : node.type === "AssignmentExpression" || node.type === "AssignmentPattern"
        ? [node.left, node.right]
        : [];
  return target && value && isAnonymousDefinition(value) ? boundNames(target) : [];
}

/** Whether the child at `key` is a property's or a label's name rather than a variable. */
export function isNameOnly(parent: T.Node, key: string): boolean {
  if (key === "key" || key === "property") return !("computed" in parent && parent.computed);
  return key === "label" || parent.type === "MetaProperty" || parent.type === "PrivateName";
}

/** Whether the child at `key` runs later, in a function of its own. */
export function runsApart(parent: T.Node, key: string): boolean {
  if (key === "key" || key === "decorators") return false;
  return (
    t.isFunction(parent) ||
    parent.type === "StaticBlock" ||
    parent.type === "ClassProperty" ||
    parent.type === "ClassPrivateProperty" ||
    parent.type === "ClassAccessorProperty"
  );
}

/** Whether the child at `key` has its own `this` and `arguments`. */
export function rebindsThis(parent: T.Node, key: string): boolean {
  return parent.type !== "ArrowFunctionExpression" && runsApart(parent, key);
}

export function boundNames(pattern: T.Node): string[] {
  const inner = unwrap(pattern);
  return Object.values(t.getBindingIdentifiers(inner, true)).flatMap((ids) =>
    ids.map((id) => id.name),
  );
}

/** A deep copy that, unlike `cloneNode`, keeps the offsets that the generator reads. */
export function copy<N extends T.Node>(node: N): N {
  const fresh = { ...node } as Record<string, unknown>;
  for (const key of t.VISITOR_KEYS[node.type] ?? []) {
    const child = fresh[key] as T.Node | (T.Node | null)[] | null;
    if (Array.isArray(child)) fresh[key] = child.map((item) => item && copy(item));
    else if (child) fresh[key] = copy(child);
  }
  return fresh as N;
}

/** A comment that tells bundlers that the call after it can be dropped if its value is unused. */
export function isAnnotation({ value }: T.Comment): boolean {
  return /[#@]__(PURE|NO_SIDE_EFFECTS)__/.test(value);
}

/** The text of `"a"`, or of a template with nothing to fill in. */
export function literalText(expression: T.Node): string | undefined {
  const node = unwrap(expression);
  if (node.type === "StringLiteral") return node.value;
  if (node.type !== "TemplateLiteral" || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}
