import { functionMatch } from "../arms/match.js";
import { patternArms } from "../arms/patterns.js";
import { defineRule } from "../rule.js";
import type { Edit, SourceCode } from "../tree/context.js";
import { nameUnusedIn } from "../tree/names.js";
import { type FunctionNode, isFunction, type Node, unwrap } from "../tree/nodes.js";

function nameOf(parameter: Node): string | undefined {
  if (parameter.type === "AssignmentPattern") return nameOf(parameter.left);
  return parameter.type === "Identifier" ? parameter.name : undefined;
}

/** An arm's function, or the two of a guarded arm. */
function functionsIn(arm: Node): FunctionNode[] {
  const value = unwrap(arm);
  const parts = value.type === "ArrayExpression" ? value.elements : [value];
  return parts.map((part) => part && unwrap(part)).filter(isFunction);
}

/** Gives up where a parameter of another name stands in the way, as its meaning would change. */
function reorder(
  source: SourceCode,
  fn: FunctionNode,
  parameters: Node[],
  bindings: string[],
): Edit | undefined {
  const texts: string[] = [];
  for (const [index, parameter] of parameters.entries()) {
    const slot = bindings.indexOf(nameOf(parameter) ?? "");
    const place = slot < 0 ? index : slot;
    const text = source.getText(parameter);
    // Nothing may follow a rest parameter, and nothing required an optional one.
    const staysLast =
      parameter.type === "RestElement" || ("optional" in parameter && parameter.optional);
    if (texts[place] !== undefined || staysLast) return undefined;
    texts[place] = text;
  }
  const list = Array.from(
    texts,
    (text, at) => text ?? nameUnusedIn(source, fn, `_${bindings[at]}`),
  );
  const [first, last] = [parameters[0], parameters.at(-1)] as [Node, Node];
  const isBare = source.getTokenAfter(last)?.value === "=>";
  const text = isBare ? `(${list.join(", ")})` : list.join(", ");
  return { range: [first.range[0], last.range[1]], text };
}

export const bindingNames = defineRule({
  description: "Report a parameter that is named like another of its pattern's bindings",
  messages: {
    misplaced: "Bindings go by position, so `{{name}}` gets {{gets}} here.",
    reorder: "Put the parameters in the pattern's order.",
  },
  create: (file, report) => ({
    CallExpression(call) {
      const match = functionMatch(file, call);
      if (match?.kind !== "pattern") return;
      for (const { bindings, property } of patternArms(file, match).filter((arm) => !!arm)) {
        for (const fn of functionsIn(property.value)) {
          const parameters = fn.params.filter((one) => nameOf(one) !== "this");
          for (const [index, parameter] of parameters.entries()) {
            const name = nameOf(parameter);
            if (name === undefined || !bindings.includes(name) || bindings[index] === name)
              continue;
            const gets =
              index < bindings.length ? `the pattern's \`${bindings[index]}\`` : "nothing";
            const edit = reorder(file.source, fn, parameters, bindings);
            report({
              at: parameter,
              message: "misplaced",
              data: { name, gets },
              suggestions: [edit && { message: "reorder", edits: [edit] }],
            });
          }
        }
      }
    },
  }),
});
