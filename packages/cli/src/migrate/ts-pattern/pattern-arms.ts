// A chain as `matchPattern`.
import type { NodePath } from "@babel/traverse";
import { isValidIdentifier } from "@babel/types";
import { parseArm } from "../../../../syntax/src/pattern/parse-arm.js";
import { type Context, leave } from "../site.js";
import {
  children,
  freshName,
  holds,
  isFunctionLiteral,
  isIdentifierName,
  namesOf,
  seesItsCall,
  withoutTypes,
} from "../source/syntax.js";
import { type Chain, type Clause, isCatchAll } from "./chain.js";
import { allOf, codeIn, conditionOf } from "./condition.js";
import { armText, type Handler, readHandler, whole, wholeAgain } from "./handler.js";
import type { Arm, Arms } from "./layout.js";
import { allIn, type Pattern, partsOf, selectionsIn } from "./model.js";
import { Constants, type Hints, type Spelling, spell } from "./spell.js";
import { checkTypes } from "./type-checks.js";
import { keywords } from "./values.js";

const hasEffects = (fn: NodePath): boolean =>
  !isFunctionLiteral(fn) ||
  holds(
    fn,
    ({ node }) =>
      /Call|New|Assignment|Update|TaggedTemplate|Throw/.test(node.type) ||
      ("operator" in node && node.operator === "delete"),
  );

/** A guard runs once all of the pattern has matched. ts-pattern runs a predicate as it meets it. */
function checkOrder(pattern: Pattern): void {
  const steps = allIn(pattern).slice(0, -1);
  if (steps.some((step) => step.kind === "when" && hasEffects(step.fn))) {
    leave(
      "P.when comes before other tests, and a guard would call it less often: move it to the end",
    );
  }
}

/** Of two selections with one name, ts-pattern keeps the later. */
function checkSelections(pattern: Pattern): void {
  const keys = partsOf(pattern).flatMap(selectionsIn);
  if (pattern.kind !== "or" && new Set(keys).size < keys.length)
    leave("two selections have the same name");
  partsOf(pattern).forEach(checkSelections);
}

/** Whether every value that matches gives ts-pattern these very selections. */
const selectsAlike = (pattern: Pattern): boolean =>
  allIn(pattern).every((part) =>
    part.kind === "every"
      ? selectionsIn(part).length === 0
      : part.kind !== "or" ||
        part.patterns.every((each) => selectionsIn(each).length === selectionsIn(part).length),
  );

const firstParameterName = (fn: NodePath): string | undefined => {
  const node = isFunctionLiteral(fn) ? children(fn, "params")[0]?.node : undefined;
  return node?.type === "Identifier" ? node.name : undefined;
};

function guardText(context: Context, { bindings, tests }: Spelling): string {
  const [only] = tests;
  if (tests.length === 1 && only?.pattern.kind === "when" && only.index === 0) {
    const fn = withoutTypes(only.pattern.fn);
    const isLiteral = isFunctionLiteral(fn);
    const ignoresOthers = isLiteral && !seesItsCall(fn) && children(fn, "params").length <= 1;
    // A name is called from an arrow function, which compiles, unless that would lose a predicate.
    const staysWhole = only.pattern.mayNarrow || fn.node.type !== "Identifier";
    if ((staysWhole && bindings.length === 1) || ignoresOthers)
      return context.text(only.pattern.fn);
  }
  const code = tests.flatMap(({ pattern }) => codeIn(context, pattern));
  const params: string[] = [];
  for (const [index, { name }] of bindings
    .slice(0, Math.max(...tests.map((test) => test.index)) + 1)
    .entries()) {
    const isUsed = tests.some((test) => test.index === index);
    params.push(
      freshName(isUsed && isValidIdentifier(name) ? name : `_${name}`, ...code, ...params),
    );
  }
  const conditions = tests.map(({ index, pattern }) =>
    conditionOf(context, pattern, params[index] as string),
  );
  return `(${params.join(", ")}) => ${allOf(conditions).text}`;
}

function spellClause(
  context: Context,
  constants: Constants,
  { guard, pattern }: Clause,
  handler: Handler,
  subject: NodePath,
): Spelling {
  checkOrder(pattern);
  if (handler.takes.size > 0) {
    checkSelections(pattern);
    if (!selectsAlike(pattern))
      leave("a selection stands inside P.array(…), or in only some of the alternatives");
  }
  const hints: Hints = new Map();
  for (const [key, param] of handler.takes)
    hints.set(key, param?.node.type === "Identifier" ? param.node.name : "");
  if (guard?.kind === "when" && !hints.get(whole))
    hints.set(whole, firstParameterName(guard.fn) ?? "");
  if (hints.get(whole) === "")
    hints.set(
      whole,
      namesOf(subject)
        ?.at(-1)
        ?.replace(/^this$/, "") ?? "",
    );
  const inner: Pattern = guard ? { kind: "and", patterns: [pattern, guard] } : pattern;
  const again: Pattern = { kind: "select", key: wholeAgain, pattern: inner };
  return spell(context, constants, { kind: "select", key: whole, pattern: again }, hints);
}

export function patternArms(context: Context, chain: Chain, returns?: string): Arms {
  const { clauses, subject } = chain;
  const constants = new Constants(clauses.map(({ pattern }) => pattern));
  const keys = new Set<string>();
  const arms = clauses.map((clause, index): Arm => {
    if (isCatchAll(clause) && index < clauses.length - 1)
      leave("an arm that matches everything comes before others");
    const handler = readHandler(
      context,
      clause.handler,
      selectionsIn(clause.pattern),
      clause.count,
    );
    const spelling = spellClause(context, constants, clause, handler, subject);
    const isGuarded = spelling.tests.length > 0;
    if (context.source.isTypeScript) checkTypes(context, chain, index, handler, spelling);
    // An object lists integer keys first.
    let key = isGuarded
      ? `${spelling.text} if`
      : /^\d+$/.test(spelling.text)
        ? `(${spelling.text})`
        : spelling.text;
    if (keys.has(key) && !isGuarded)
      leave("two arms have the same pattern, so the later can never run");
    const label = clause.guard?.kind === "when" ? namesOf(clause.guard.fn)?.at(-1) : undefined;
    if (label && isIdentifierName(label) && !keywords.includes(label)) key = `${key} ${label}`;
    if (keys.has(key)) key = `${spelling.text} if ${freshName("guard", "guard", ...keys)}`;
    keys.add(key);
    if ("reason" in parseArm(key, constants.names)) leave("a pattern is nested too deeply");
    const guard = isGuarded ? guardText(context, spelling) : undefined;
    return {
      key: context.style.key(key),
      guard,
      arm: armText(context, handler, spelling.bindings, returns),
    };
  });
  return { callee: "matchPattern", arms, after: String(constants) || undefined };
}
