import type { NodePath } from "@babel/traverse";
import type { Context } from "../site.js";
import { type Edit, edit } from "../source/editor.js";
import { type Call, child, children, keyOf, withoutTypes } from "../source/syntax.js";
import { type Chain, isCatchAll, readChain } from "./chain.js";
import { callText } from "./layout.js";
import type { Pattern } from "./model.js";
import { patternArms } from "./pattern-arms.js";
import type { PatternReader } from "./read-pattern.js";
import { refine } from "./refine.js";
import { tagArms } from "./tag-arms.js";

/** The field that a pattern compares with values, "" for the subject itself, or else undefined. */
function comparedField(pattern: Pattern): string | undefined {
  const isValue = (part: Pattern): boolean =>
    part.kind === "or"
      ? part.patterns.every(isValue)
      : part.kind === "literal" || part.kind === "constant";
  if (pattern.kind !== "object") return isValue(pattern) ? "" : undefined;
  const [only, ...others] = pattern.fields;
  return only && others.length === 0 && isValue(only.pattern) ? `.${only.key}` : undefined;
}

/** Whether the chain lists the values of one tag, and expects no other. */
function isClosed({ clauses, ending }: Chain): boolean {
  const fields = new Set(
    clauses.map(({ pattern, guard }) => (guard ? undefined : comparedField(pattern))),
  );
  return ending === "exhaustive" && fields.size === 1 && !fields.has(undefined);
}

/** An object written in place has its keys, whether or not the types are there. */
function withKeysOf(subject: NodePath, pattern: Pattern): Pattern {
  if (pattern.kind !== "object" || subject.node.type !== "ObjectExpression") return pattern;
  const keys = children(subject, "properties").map(keyOf);
  const fields = pattern.fields.map((field) =>
    keys.includes(field.key) ? { ...field, needsPresence: false } : field,
  );
  return { ...pattern, fields };
}

/** Says `returnType<T>()` once, on the variable or the function, where that can be done. */
function declareOnce(context: Context, last: NodePath, type: string): Edit[] | undefined {
  const { parent, parentPath } = last;
  const says = (annotation: NodePath) =>
    annotation.node && context.text(child(annotation, "typeAnnotation")) === type;
  if (parentPath && parent.type === "VariableDeclarator" && parent.id.type === "Identifier") {
    if (parent.id.typeAnnotation)
      return says(child(parentPath, "id.typeAnnotation")) ? [] : undefined;
    // A declared union would be narrowed by the assignment.
    if (!type.includes("|")) return [edit(parent.id, `${parent.id.name}: ${type}`)];
  }
  const isReturned =
    parent.type === "ReturnStatement" ||
    (parent.type === "ArrowFunctionExpression" && last.key === "body");
  const fn = isReturned ? last.getFunctionParent() : undefined;
  return fn && says(child(fn, "returnType")) ? [] : undefined;
}

export function convertChain(context: Context, reader: PatternReader, head: Call): Edit[] {
  const chain = readChain(context, reader, head);
  const closed = isClosed(chain);
  for (const clause of chain.clauses) {
    const refined = refine(context, clause.pattern, () => context.typeOf(chain.subject), closed);
    clause.pattern = withKeysOf(withoutTypes(chain.subject), refined);
  }
  const type = chain.returnType && context.text(chain.returnType);
  const declaration = type === undefined ? [] : declareOnce(context, chain.last, type);
  const returns = declaration ? undefined : type;
  const call = tagArms(context, chain, returns) ?? patternArms(context, chain, returns);
  if (!chain.clauses.some(isCatchAll)) {
    context.accept("noMatch");
    if (chain.ending === "run" && context.source.isTypeScript) {
      const { style } = context;
      call.arms.push({
        key: "_",
        arm: `() => { throw new Error(${style.string("No pattern matches the value")})${style.semicolon} }`,
      });
    }
  }
  context.accept("getters");
  return [...(declaration ?? []), edit(chain.last, callText(context, chain, call))];
}
