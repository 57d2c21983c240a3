// ts-pattern calls a handler with the selections and then the whole value. An arm gets its bindings.
import type { NodePath } from "@babel/traverse";
import { literalOf } from "../declarations.js";
import { signatureEdits } from "../signature.js";
import { type Context, leave } from "../site.js";
import {
  child,
  children,
  freshName,
  holds,
  isFunctionLiteral,
  keyOf,
  namesOf,
  seesItsCall,
} from "../source/syntax.js";
import { anonymous } from "./model.js";
import type { Binding } from "./spell.js";
import { knownOf, stableNames } from "./values.js";

/** Keys for the whole value, as the first and as the second argument. A user's key cannot be either. */
export const whole = "\0whole";
export const wholeAgain = "\0again";

export interface Handler {
  path: NodePath;
  /** What it takes, by key, with the parameter that takes it if that is in sight. */
  takes: Map<string, NodePath | undefined>;
}

function takenApart(param: NodePath, selections: string[]): [string, NodePath][] {
  if (param.node.type !== "ObjectPattern" || param.node.typeAnnotation) {
    leave("named selections go to a parameter that is not destructured, or that has a type");
  }
  return children(param, "properties").map((property) => {
    const key = keyOf(property);
    if (key === undefined || !selections.includes(key))
      leave("a handler takes something that is not selected by name");
    return [key, child(property, "value")];
  });
}

/** `count` is how many arguments ts-pattern passes. */
export function readHandler(
  context: Context,
  path: NodePath,
  selections: string[],
  count: 1 | 2,
): Handler {
  const first =
    selections.length === 0 ? whole : selections.includes(anonymous) ? anonymous : undefined;
  if (!isFunctionLiteral(path)) {
    if (!namesOf(path)) leave("a handler is computed in place: write it as an arrow function");
    const name = stableNames(path).join(".");
    const known = count === 1 ? undefined : knownOf(context, path);
    if (known && (known.kind !== "function" || known.arity > 1)) {
      leave(
        `${name} may read the second argument that ts-pattern passes: call it from an arrow function`,
      );
    }
    return {
      path,
      takes: new Map([[first ?? leave(`${name} takes named selections as one object`), undefined]]),
    };
  }
  const [one, two, ...more] = children(path, "params");
  if (seesItsCall(path) || more.length > 0 || (two && count === 1))
    leave("a handler uses `this`, `arguments` or more parameters than it is given");
  const entries: [string, NodePath][] = !one
    ? []
    : first === undefined
      ? takenApart(one, selections)
      : [[first, one]];
  if (two) entries.push([first === whole ? wholeAgain : whole, two]);
  const takes = new Map(entries);
  if (takes.size < entries.length) leave("a handler takes one selection twice");
  return { path, takes };
}

const hasNoComputedDefault = (param: NodePath): boolean =>
  !holds(
    param,
    (inner) => inner.node.type === "AssignmentPattern" && !literalOf(child(inner, "right")),
  );

/** The handler's text, as an arm that gets `bindings`. */
export function armText(
  context: Context,
  { path, takes }: Handler,
  bindings: Binding[],
  returns?: string,
  isTagArm = false,
): string {
  const positions = [...takes.keys()].map((key) =>
    bindings.findIndex((binding) => binding.key === key),
  );
  const text = context.text(path);
  const spare = (binding: Binding) => freshName(`_${binding.name}`, text);
  if (!isFunctionLiteral(path)) {
    // The compilers take a name for an arm of `matchTag`, but not of `matchPattern`.
    const staysName = isTagArm || path.node.type !== "Identifier";
    if (staysName && bindings.length === 1 && returns === undefined) return text;
    if (path.node.type !== "Identifier")
      leave("a handler is a method, which a call would give a `this`");
    const taken = freshName(bindings[positions[0] as number]?.name ?? "value", text);
    const params = bindings
      .slice(0, (positions[0] as number) + 1)
      .map((binding, index) => (index === positions[0] ? taken : spare(binding)));
    const known = knownOf(context, path);
    const args = known.kind === "function" && known.arity === 0 ? "" : taken;
    return `(${args && params.join(", ")})${returns ? `: ${returns}` : ""} => ${text}(${args})`;
  }
  const old = children(path, "params");
  const params = [...takes.values()] as NodePath[];
  const isUnchanged =
    params.length === old.length &&
    params.every((param, index) => param.node === old[index]?.node && positions[index] === index);
  if (!isUnchanged && !params.every(hasNoComputedDefault))
    leave("a handler's parameters have defaults, and would change their order");
  const rewritten = bindings.slice(0, Math.max(-1, ...positions) + 1).map((binding, index) => {
    const param = params[positions.indexOf(index)];
    return param ? context.text(param) : spare(binding);
  });
  return context.text(
    path,
    ...signatureEdits(context, path, isUnchanged ? undefined : rewritten, returns),
  );
}
