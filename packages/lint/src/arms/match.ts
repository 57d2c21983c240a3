// Recognises a match of any kind whose arms are written in place.
import type { File } from "../file.js";
import { meaningOf } from "../meaning.js";
import {
  asMethodCall,
  type Call,
  fixedName,
  type Node,
  type NodeOf,
  type Property,
  unwrap,
} from "../tree/nodes.js";
import type { Type, Types } from "../types/types.js";
import { isValue, settled } from "../types/values.js";

export interface Match {
  /** "variant" is `match`, `asyncMatch` and the method. */
  kind: "variant" | "tag" | "pattern";
  call: Call;
  subject: Node;
  arms: NodeOf<"ObjectExpression">;
  /** `matchTag`'s field, or `matchPattern`'s constants. */
  extra: Node | undefined;
}

function objectAt(call: Call, index: number): Match["arms"] | undefined {
  const argument = call.arguments[index];
  const node = argument && unwrap(argument);
  return node?.type === "ObjectExpression" ? node : undefined;
}

/** Spares most calls in a program a question to the compiler. */
const mayBeArms = (object: Match["arms"] | undefined): boolean =>
  object?.properties.every((one) => one.type !== "Property" || one.value.type !== "Literal") ??
  false;

/** A call of one of the runtime's functions. */
export function functionMatch(file: File, call: Call): Match | undefined {
  const [subject, second, third] = call.arguments;
  const [early, late] = [objectAt(call, 1), objectAt(call, 2)];
  if (!subject || subject.type === "SpreadElement") return undefined;
  if (!mayBeArms(early) && !mayBeArms(late)) return undefined;
  switch (meaningOf(file, call.callee)) {
    case "match":
    case "asyncMatch":
      return early && { kind: "variant", call, subject, arms: early, extra: undefined };
    case "matchPattern":
      return early && { kind: "pattern", call, subject, arms: early, extra: third };
    case "matchTag":
      if (early) return { kind: "tag", call, subject, arms: early, extra: undefined };
      return late && { kind: "tag", call, subject, arms: late, extra: second };
    default:
      return undefined;
  }
}

/** What the subject may be when the arms see it. */
export function subjectMembers(types: Types, { kind, subject }: Match): Type[] {
  const type = types.typeOf(subject);
  if (!type) return [];
  return kind === "variant" ? settled(types, type) : types.members(type);
}

/** Whether only `_` can complete the match, as its subject's type is a parameter. */
export function isGeneric(types: Types, { kind, subject }: Match): boolean {
  const type = kind !== "variant" && types.typeOf(subject);
  return !!type && types.isGeneric(type);
}

/** A call of one of the runtime's functions, or `x.match({…})` where the types say that `x` is ours. */
export function anyMatch(file: File, call: Call): Match | undefined {
  const method = asMethodCall(call);
  const arms = objectAt(call, 0);
  if (method?.name !== "match" || !arms || call.arguments.length > 1)
    return functionMatch(file, call);
  const match: Match = { kind: "variant", call, subject: method.receiver, arms, extra: undefined };
  const isOurs = file.ask((types) =>
    subjectMembers(types, match).some((one) => isValue(types, one)),
  );
  return isOurs ? match : undefined;
}

export const keyOf = (property: Node): string | undefined =>
  property.type === "Property" ? fixedName(property.key, property.computed) : undefined;

export const armNamed = ({ arms }: Match, key: string): Property | undefined =>
  arms.properties.find((one): one is Property => keyOf(one) === key);
