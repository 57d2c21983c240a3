import type { File } from "../../file.js";
import { defineRule } from "../../rule.js";
import type { Edit } from "../../tree/context.js";
import { importing, replace, wrap } from "../../tree/edits.js";
import { isIdentifier, nameUnusedIn } from "../../tree/names.js";
import {
  asMethodCall,
  isTight,
  type MethodCall,
  type Node,
  type NodeOf,
  unwrap,
} from "../../tree/nodes.js";
import { argumentsOf } from "../../types/values.js";
import { isKeyed, keyByText } from "./keyed.js";
import { cannotBeValue, isSteady, mayBeValue, membersAt, variantMadeBy } from "./operands.js";

type Comparison = NodeOf<"BinaryExpression">;

/** Each search by identity, with the method that takes a test instead. */
const searches = new Map([
  ["includes", "some"],
  ["indexOf", "findIndex"],
  ["lastIndexOf", "findLastIndex"],
]);

const negation = ({ operator }: Comparison): string => (operator.startsWith("!") ? "!" : "");

function byEquals({ source }: File, node: Comparison): Edit[] {
  const { name, edits } = importing(source, "equals", [node]);
  const operands = [node.left, node.right].map((side) =>
    side.type === "SequenceExpression" ? `(${source.getText(side)})` : source.getText(side),
  );
  return [...edits, replace(node, `${negation(node)}${name}(${operands.join(", ")})`)];
}

/** `job.isIdle()`, where `made` is a variant with no payload and `other` is sure to have the method. */
function byGuard(file: File, node: Comparison, made: Node, other: Node) {
  const variant = variantMadeBy(file, made);
  const guard = `is${variant}`;
  if (variant === undefined || !isIdentifier(guard) || !isTight(other)) return undefined;
  const fits = file.ask((types) => {
    const members = membersAt(types, other);
    const hasGuard = members.length > 0 && members.every((one) => types.has(one, guard));
    return hasGuard && argumentsOf(types, membersAt(types, made), variant).length === 0;
  });
  if (!fits) return undefined;
  const text = `${negation(node)}${file.source.getText(other)}.${guard}()`;
  return { message: "guard" as const, data: { guard }, edits: [replace(node, text)] };
}

function byTest(file: File, { call, receiver, property, name }: MethodCall): Edit[] | undefined {
  const [wanted] = call.arguments;
  const method = searches.get(name) as string;
  if (!wanted || call.arguments.length > 1 || property.type !== "Identifier") return undefined;
  const lacksMethod = file.ask((types) =>
    membersAt(types, receiver).some((one) => types.has(one, name) && !types.has(one, method)),
  );
  if (lacksMethod || !isSteady(file, wanted)) return undefined;
  const equals = importing(file.source, "equals", [call]);
  const item = nameUnusedIn(file.source, wanted, "item");
  return [
    ...equals.edits,
    replace(property, method),
    ...wrap(wanted, `(${item}) => ${equals.name}(${item}, `, ")"),
  ];
}

export const noIdentityCompare = defineRule({
  description: "Report values of an enum that are compared by identity",
  messages: {
    compare:
      "`{{operator}}` compares values by identity, and each constructor call makes a new one.",
    case: "`switch` compares by identity, so a value just made never matches. Use `match`.",
    search: "`{{method}}` compares by identity, so a value just made is never found.",
    key: "Keys are compared by identity, so a value just made equals no other. Use `keyOf(value)` as the key.",
    guard: "Use `{{guard}}()`.",
    equals: "Use `equals`.",
    keyOf: "Key it by `keyOf` throughout.",
  },
  withoutTypes: "sees only values just made by Ok, Err, Some, None or an Enum() in the same file",
  create(file, report) {
    const isJustMade = (node: Node | null | undefined): node is Node =>
      !!node && variantMadeBy(file, node) !== undefined;

    function checkSearch(method: MethodCall): void {
      const list = unwrap(method.receiver);
      const items = list.type === "ArrayExpression" ? list.elements : [];
      if (!isJustMade(method.call.arguments[0]) && !items.some(isJustMade)) return;
      // Another library's list, such as Immutable's, may have its own idea of equality.
      const isForeign = file.ask((types) => {
        const members = membersAt(types, list);
        return members.length > 0 && members.every((one) => types.items(one).length === 0);
      });
      if (isForeign) return;
      const edits = byTest(file, method);
      report({
        at: method.call,
        message: "search",
        data: { method: method.name },
        suggestions: [edits && { message: "equals", edits }],
      });
    }

    function checkKey({ call, receiver }: MethodCall): void {
      const [key] = call.arguments;
      if (!isJustMade(key) || !isKeyed(file, receiver)) return;
      const edits = keyByText(file, receiver);
      report({ at: key, message: "key", suggestions: [edits && { message: "keyOf", edits }] });
    }

    return {
      BinaryExpression(node) {
        const { left, right, operator } = node;
        if (!/^[=!]==?$/.test(operator) || cannotBeValue(left) || cannotBeValue(right)) return;
        const areValues = mayBeValue(file, left) && mayBeValue(file, right);
        if (!areValues && !isJustMade(left) && !isJustMade(right)) return;
        report({
          at: node,
          message: "compare",
          data: { operator },
          suggestions: [
            byGuard(file, node, right, left) ?? byGuard(file, node, left, right),
            { message: "equals", edits: byEquals(file, node) },
          ],
        });
      },
      SwitchCase({ test }) {
        if (isJustMade(test)) report({ at: test, message: "case" });
      },
      CallExpression(call) {
        const method = asMethodCall(call);
        if (!method) return;
        if (searches.has(method.name)) checkSearch(method);
        else if (["get", "set", "has", "delete"].includes(method.name)) checkKey(method);
      },
    };
  },
});
