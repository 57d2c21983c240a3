// Reads `match(value).with(…)….exhaustive()`.
import type { NodePath } from "@babel/traverse";
import { type Context, leave } from "../site.js";
import {
  annotationOf,
  argumentsOf,
  type Call,
  callOf,
  child,
  isFunctionLiteral,
  keyOf,
  memberOf,
  namesOf,
  typeArgumentsOf,
  withoutTypes,
} from "../source/syntax.js";
import { anything, type Pattern, selecting } from "./model.js";
import type { PatternReader } from "./read-pattern.js";
import { merged } from "./spell.js";
import { knownOf } from "./values.js";

export interface Clause {
  call: Call;
  pattern: Pattern;
  /** A test of the whole value, which runs once the pattern has matched. */
  guard?: Pattern;
  handler: NodePath;
  /** How many arguments the handler gets. */
  count: 1 | 2;
}

export interface Chain {
  /** `match(value)`, and the call that ends the chain. */
  head: Call;
  last: Call;
  subject: NodePath;
  clauses: Clause[];
  /** With "run" the types do not ask for every case. */
  ending: "otherwise" | "exhaustive" | "run";
  returnType?: NodePath;
}

export const isCatchAll = ({ pattern, guard }: Clause): boolean =>
  !guard && selecting(pattern, []).kind === "any";

const endings = ["otherwise", "exhaustive", "run"];
const methods = ["with", "when", "returnType", "narrow", ...endings];

const methodOf = (call: Call): string => keyOf(child(call, "callee")) ?? "";

/** The calls after `match(value)`, as far as they belong to the chain. */
export function linksAfter(call: Call): Call[] {
  const member = memberOf(call);
  const next = member && callOf(member);
  if (next?.node.type !== "CallExpression" || !methods.includes(methodOf(next))) return [];
  return endings.includes(methodOf(next)) ? [next] : [next, ...linksAfter(next)];
}

/** ts-pattern takes the second of three arguments for a guard if it is a function. */
function isGuard(context: Context, path: NodePath): boolean {
  const inner = withoutTypes(path);
  return (
    isFunctionLiteral(inner) || (!!namesOf(inner) && knownOf(context, inner).kind === "function")
  );
}

function readClause(context: Context, reader: PatternReader, call: Call): Clause {
  const args = argumentsOf(call);
  const handler = args.at(-1);
  const [first, second] = args;
  const method = methodOf(call);
  const least = endings.includes(method) ? 1 : 2;
  if (
    !handler ||
    !first ||
    args.length < least ||
    (method !== "with" && args.length > least) ||
    args.some((each) => each.isSpreadElement())
  ) {
    return leave(`the arguments of .${method}() are spread, or are not the usual ones`);
  }
  if (typeArgumentsOf(call).length > 0) leave(`.${method}() has type arguments`);
  if (least === 1) return { call, pattern: anything, handler, count: 1 };
  if (method === "when")
    return { call, pattern: anything, guard: reader.predicate(first), handler, count: 2 };
  if (second && args.length === 3 && isGuard(context, second)) {
    return {
      call,
      pattern: reader.pattern(first),
      guard: reader.predicate(second),
      handler,
      count: 2,
    };
  }
  return {
    call,
    pattern: merged(args.slice(0, -1).map((each) => reader.pattern(each))),
    handler,
    count: 2,
  };
}

function hasType(context: Context, value: NodePath, type: NodePath): boolean {
  const declared = annotationOf(value);
  if (declared && context.text(declared) === context.text(type)) return true;
  // The checker gives a type parameter's constraint here, and our types would see the parameter.
  if (value.findParent((outer) => outer.isFunction() && !!outer.node.typeParameters)) return false;
  const actual = context.typeOf(value);
  return !!actual && !!context.typeOf(type)?.equals(actual);
}

export function readChain(context: Context, reader: PatternReader, head: Call): Chain {
  const links = linksAfter(head);
  const last = links.at(-1);
  if (!last || !endings.includes(methodOf(last)))
    return leave("the chain does not end in this expression");
  const [subject, ...extra] = argumentsOf(head);
  if (!subject || extra.length > 0 || subject.isSpreadElement())
    return leave("match() is not given exactly one value");
  const [inputType, outputType] = typeArgumentsOf(head);
  if (inputType && !hasType(context, subject, inputType)) {
    leave("match<…>() may widen the value's type: declare the value with that type");
  }
  const hasFallback = methodOf(last) === "exhaustive" && argumentsOf(last).length > 0;
  if (hasFallback && context.source.isTypeScript) {
    leave("a `_` arm in place of .exhaustive(fallback) would end the check for missing cases");
  }
  if (context.source.isTypeScript && links.some((call) => methodOf(call) === "narrow")) {
    leave(".narrow() narrows every arm after it, and here only a catch-all is narrowed");
  }
  const ending = hasFallback ? "otherwise" : (methodOf(last) as Chain["ending"]);
  const arms = links.filter((call) =>
    call === last ? ending === "otherwise" : /^(with|when)$/.test(methodOf(call)),
  );
  if (arms.length === 0) leave("the chain has no arms");
  const typed = links.find((call) => methodOf(call) === "returnType");
  return {
    head,
    last,
    subject,
    clauses: arms.map((call) => readClause(context, reader, call)),
    ending,
    returnType: (typed && typeArgumentsOf(typed)[0]) ?? outputType,
  };
}
