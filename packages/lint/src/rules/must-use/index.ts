import { defineRule, type Suggestion } from "../../rule.js";
import { wrap } from "../../tree/edits.js";
import { asMethodCall, isFunction, isTight, type Node, unwrap } from "../../tree/nodes.js";
import { isOption, settled } from "../../types/values.js";
import { droppedByType, isResultBySyntax } from "./dropped.js";
import { genAround, yieldFor } from "./gen.js";

/** These give back what they were given, or take it out of a list on purpose. */
const inPlace = new Set("assign copyWithin fill freeze pop reverse shift sort splice".split(" "));

/** Only these can make a Result, or take one out of a promise. */
const makers = new Set<string>([
  "CallExpression",
  "AwaitExpression",
  "YieldExpression",
  "TaggedTemplateExpression",
]);

function isInPlace(node: Node, isBuiltIn: (method: Node) => boolean | undefined): boolean {
  const method = asMethodCall(node);
  return !!method && inPlace.has(method.name) && !!isBuiltIn(method.property);
}

function prefixed(node: Node, prefix: string): Suggestion<never>["edits"] {
  const isOperand = node.parent?.type === "LogicalExpression" && prefix !== "void ";
  const [open, close] = isOperand ? ["(", ")"] : ["", ""];
  const needsNoBrackets =
    isTight(node) || ["ChainExpression", "AwaitExpression"].includes(node.type);
  return needsNoBrackets
    ? wrap(node, open + prefix, close)
    : wrap(node, `${open}${prefix}(`, `)${close}`);
}

export const mustUse = defineRule({
  description: "Report a Result that is dropped",
  messages: {
    result: "This Result is dropped, so an Err would go unnoticed.",
    promise: "This promise of a Result is dropped, so an Err would go unnoticed.",
    list: "These Results are dropped, so an Err would go unnoticed.",
    option: "This Option is dropped, so a None would not end the gen.",
    callback: "forEach drops the Results of this function, so an Err would go unnoticed.",
    yield: "Pass its failure on with `yield*`.",
    void: "Drop it on purpose with `void`.",
  },
  withoutTypes: "sees only the Results that this file's own text shows",
  create(file, report) {
    const isBuiltIn = (method: Node) =>
      file.ask((types) => /\/lib\.[\w.]+\.d\.ts$/.test(types.originOf(method)?.file ?? ""));

    /** A Result that is only tested, as in `save() && log()`, cannot take a prefix. */
    function check(node: Node, isTested: boolean): void {
      if (!makers.has(unwrap(node).type)) return;
      const gen = genAround(file, node);
      const typed = file.ask((types) => {
        const type = types.typeOf(node);
        if (!type || types.members(type).length === 0) return undefined;
        const isStep =
          gen?.of === "Option" && settled(types, type).some((one) => isOption(types, one));
        const message = isStep ? ("option" as const) : droppedByType(types, type);
        return { message, prefix: message && gen && yieldFor(types, gen, type) };
      });
      const message = typed ? typed.message : isResultBySyntax(file, node) && "result";
      if (!message || isInPlace(node, isBuiltIn)) return;
      const prefix = typed?.prefix;
      report({
        at: node,
        message,
        suggestions: isTested
          ? []
          : [
              !!prefix && { message: "yield", edits: prefixed(node, prefix) },
              { message: "void", edits: prefixed(node, "void ") },
            ],
      });
    }

    function drop(node: Node | null): void {
      const inner = node && unwrap(node);
      if (!node || !inner) return;
      if (inner.type === "SequenceExpression") {
        drop(inner.expressions.at(-1) ?? null);
      } else if (inner.type === "ConditionalExpression") {
        drop(inner.consequent);
        drop(inner.alternate);
      } else if (inner.type === "LogicalExpression") {
        check(inner.left, true);
        drop(inner.right);
      } else check(node, false);
    }

    function dropReturned(callback: Node): void {
      if (callback.type === "ArrowFunctionExpression" && callback.expression && !callback.async) {
        drop(callback.body);
        return;
      }
      const returnsResult = file.ask((types) => {
        const type = types.typeOf(callback);
        return type && types.returned(type).some((one) => droppedByType(types, one));
      });
      const head = isFunction(callback) && file.source.getFirstToken(callback);
      if (returnsResult) report({ at: head || callback, message: "callback" });
    }

    return {
      ExpressionStatement: (node) => drop(node.expression),
      SequenceExpression: (node) => node.expressions.slice(0, -1).forEach(drop),
      ForStatement: (node) => [node.init, node.update].forEach(drop),
      CallExpression(call) {
        const method = asMethodCall(call);
        const [callback] = call.arguments;
        if (method?.name === "forEach" && callback && isBuiltIn(method.property) !== false) {
          dropReturned(callback);
        }
      },
    };
  },
});
