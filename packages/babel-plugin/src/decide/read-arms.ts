// Reads a call's arms, or says why they are not fixed keys with function values.
//
//   { Run: (job) => …, _() {…} }   →   [{ variant: "Run", … }, { variant: undefined, … }]
import type * as T from "@babel/types";
import type { Reason } from "../../../syntax/src/reasons.js";
import { type Call, unwrap } from "../tree/syntax.js";

export type ArmFunction = T.ArrowFunctionExpression | T.FunctionExpression | T.ObjectMethod;

export interface Arm {
  /** Absent on the `_` arm. */
  variant: string | undefined;
  fn: ArmFunction;
  /** The whole arm as written, for its place and its comments. */
  source: T.Node;
}

const largestNumericKey = 2 ** 31 - 1;

export function asFunction(node: T.Node): ArmFunction | undefined {
  const fn = unwrap(node);
  return fn.type === "ArrowFunctionExpression" || fn.type === "FunctionExpression" ? fn : undefined;
}

function keyName(key: T.Node): string | undefined {
  if (key.type === "Identifier") return key.name;
  if (key.type === "StringLiteral") return key.value;
  if (key.type !== "NumericLiteral") return undefined;
  return Number.isInteger(key.value) && key.value <= largestNumericKey ? `${key.value}` : undefined;
}

function readObject(object: T.ObjectExpression): Arm[] | Reason {
  const arms: Arm[] = [];
  const seen = new Set<string>();
  for (const source of object.properties) {
    if (source.type === "SpreadElement") return "spread";
    if (source.type === "ObjectMethod" && source.kind !== "method") return "accessor";
    const fn = source.type === "ObjectMethod" ? source : asFunction(source.value);
    if (!fn) return "not-a-function";
    if (source.computed) return "computed-key";
    const name = keyName(source.key);
    if (name === undefined || name === "__proto__") return "unusual-key";
    if (seen.has(name)) return "duplicate-key";
    seen.add(name);
    arms.push({ variant: name === "_" ? undefined : name, fn, source });
  }
  return arms;
}

export function hasArguments({ arguments: args }: Call, count: number): boolean {
  return args.length === count && args.every(({ type }) => type !== "SpreadElement");
}

/** For a call with `count` arguments, of which the last is an object of arms. */
export function readArmsObject(call: Call, count: number): Arm[] | Reason {
  if (!hasArguments(call, count)) return "argument-count";
  const object = unwrap(call.arguments.at(-1) as T.Node);
  return object.type === "ObjectExpression" ? readObject(object) : "arms-not-literal";
}

/** The parameters that exist at run time: TypeScript's `this` parameter does not. */
export function parametersOf(fn: ArmFunction): T.LVal[] {
  const params = fn.params as T.LVal[];
  const [first] = params;
  return first?.type === "Identifier" && first.name === "this" ? params.slice(1) : params;
}
