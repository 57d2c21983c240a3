// Maps and Sets whose keys are values.
import type { File } from "../../file.js";
import { declarationOf, initializerOf } from "../../meaning.js";
import type { Edit } from "../../tree/context.js";
import { importing, replace, wrap } from "../../tree/edits.js";
import { variableNamed } from "../../tree/names.js";
import { asMethodCall, type Node } from "../../tree/nodes.js";
import { membersAt } from "./operands.js";

const collections = /^(?:Readonly|Weak)?(?:Map|Set)$/;

/** The class in `const name = new Class()`. */
function madeWith(file: File, receiver: Node): string {
  const made = initializerOf(file, receiver);
  return made?.type === "NewExpression" && made.callee.type === "Identifier"
    ? made.callee.name
    : "";
}

export const isKeyed = (file: File, receiver: Node): boolean =>
  file.ask((types) =>
    membersAt(types, receiver).some((one) => collections.test(types.nameOf(one) ?? "")),
  ) ?? collections.test(madeWith(file, receiver));

/** The key that this use of a collection passes, `null` if it involves none, else `undefined`. */
function keyPassedAt(use: Node): Node | null | undefined {
  const member = use.parent;
  if (member?.type !== "MemberExpression" || member.object !== use || member.computed)
    return undefined;
  const name = member.property.name;
  if (name === "size" || name === "clear") return null;
  const method = asMethodCall(member.parent);
  const key = method?.receiver === use ? method.call.arguments[0] : undefined;
  // `set` and `add` give the collection back, to uses that cannot be followed.
  const isDropped = method?.call.parent.type === "ExpressionStatement";
  const takesKey =
    ["get", "has", "delete"].includes(name) || (isDropped && ["set", "add"].includes(name));
  return takesKey && key?.type !== "SpreadElement" ? key : undefined;
}

/** Keys a collection by `keyOf` throughout. All its uses must be in sight, and none may read keys. */
export function keyByText(file: File, receiver: Node): Edit[] | undefined {
  const declarator = declarationOf(file, receiver);
  if (receiver.type !== "Identifier" || declarator?.type !== "VariableDeclarator") return undefined;
  const { id, init, parent } = declarator;
  const isExported = parent.parent.type === "ExportNamedDeclaration";
  if (
    init?.type !== "NewExpression" ||
    init.arguments.length > 0 ||
    id.typeAnnotation ||
    isExported
  )
    return undefined;
  if (!["Map", "Set"].includes(madeWith(file, receiver))) return undefined;

  const uses = variableNamed(file.source, receiver.name, receiver)?.references ?? [];
  const passed = uses.filter((use) => !use.init).map((use) => keyPassedAt(use.identifier));
  if (passed.includes(undefined)) return undefined;
  const keys = passed.filter((key) => !!key);
  const { name, edits } = importing(file.source, "keyOf", keys);
  // Babel 7 has another name for type arguments.
  const { typeArguments, typeParameters } = init as typeof init & {
    typeParameters?: typeof init.typeArguments;
  };
  const keyType = (typeArguments ?? typeParameters)?.params[0];
  return [
    ...edits,
    ...(keyType ? [replace(keyType, "string")] : []),
    ...keys.flatMap((key) => wrap(key, `${name}(`, ")")),
  ];
}
