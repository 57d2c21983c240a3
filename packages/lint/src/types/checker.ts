// `Types` over a type checker. TypeScript 7's has the methods of 5's and 6's, so only the few
// differences are left to a `Dialect`.
import type { Literal } from "../../../syntax/src/pattern/model.js";
import type { Node } from "../tree/nodes.js";
import type { Type, Types } from "./types.js";

interface CheckerSymbol {
  name: string;
  flags: number;
}

interface CheckerType {
  value?: unknown;
  intrinsicName?: string;
  getSymbol(): CheckerSymbol | undefined;
  getCallSignatures(): readonly { getReturnType(): CheckerType }[];
}

interface Checker {
  getTypeAtLocation(node: unknown): CheckerType;
  getContextualType(node: unknown): CheckerType | undefined;
  getSymbolAtLocation(node: unknown): CheckerSymbol | undefined;
  getAliasedSymbol(symbol: CheckerSymbol): CheckerSymbol;
  getTypeOfSymbol(symbol: CheckerSymbol): CheckerType;
  getPropertyOfType(type: CheckerType, name: string): CheckerSymbol | undefined;
  getPropertiesOfType(type: CheckerType): readonly CheckerSymbol[];
  getBaseConstraintOfType(type: CheckerType): CheckerType | undefined;
  getAwaitedType(type: CheckerType): CheckerType | undefined;
  getTypeArguments(type: CheckerType): readonly CheckerType[];
  isArrayType(type: CheckerType): boolean;
  isTupleType(type: CheckerType): boolean;
  isTypeAssignableTo(type: CheckerType, to: CheckerType): boolean;
}

export interface Dialect<OwnType, OwnSymbol> {
  checker: object;
  /** The compiler's node for the linter's. */
  nodeFor(node: Node): unknown;
  unionMembers(type: OwnType): readonly OwnType[] | undefined;
  tupleLabels(tuple: OwnType): readonly (string | undefined)[];
  declaringFile(symbol: OwnSymbol): string | undefined;
}

/** `SymbolFlags`, which are the same in every version. */
const aliasFlag = 1 << 21;
const optionalFlag = 1 << 24;

const intrinsicValues = new Map<string | undefined, Literal>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["undefined", undefined],
  ["void", undefined],
]);

/** With TypeScript 7 each question is a round trip to its process. */
function remembered<Key, Answer>(ask: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new Map<Key, Answer>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, ask(key));
    return answers.get(key) as Answer;
  };
}

export function typesOver<OwnType, OwnSymbol>(given: Dialect<OwnType, OwnSymbol>): Types {
  type Own = CheckerType & Type;
  const dialect = given as unknown as Dialect<Own, CheckerSymbol>;
  const checker = dialect.checker as Checker;

  function at<Answer>(node: Node, ask: (own: unknown) => Answer): Answer | undefined {
    const own = dialect.nodeFor(node);
    return own ? ask(own) : undefined;
  }

  const propertyOf = remembered((type: Own) =>
    remembered((name: string) => checker.getPropertyOfType(type, name)),
  );
  const typeOfSymbol = remembered(
    (symbol: CheckerSymbol) => checker.getTypeOfSymbol(symbol) as Own,
  );

  return {
    typeOf: remembered((node) => at(node, (own) => checker.getTypeAtLocation(own) as Own)),
    expectedAt: (node) => at(node, (own) => checker.getContextualType(own) as Own | undefined),
    originOf(node) {
      let symbol = at(node, (own) => checker.getSymbolAtLocation(own));
      if (symbol && symbol.flags & aliasFlag) symbol = checker.getAliasedSymbol(symbol);
      const file = symbol && dialect.declaringFile(symbol);
      return symbol && file ? { name: symbol.name, file } : undefined;
    },
    members: remembered((type: Own) => {
      if (["never", "any", "error", "unresolved"].includes(type.intrinsicName ?? "")) return [];
      const known = (checker.getBaseConstraintOfType(type) ?? type) as Own;
      return [...(dialect.unionMembers(known) ?? [known])];
    }),
    isGeneric: (type: Own) => (checker.getBaseConstraintOfType(type) ?? type) !== type,
    nameOf: (type: Own) => type.intrinsicName ?? type.getSymbol()?.name,
    literal({ value, intrinsicName }: Own) {
      if (["string", "number", "boolean"].includes(typeof value))
        return { value: value as Literal };
      return intrinsicValues.has(intrinsicName)
        ? { value: intrinsicValues.get(intrinsicName) }
        : undefined;
    },
    has: (type: Own, name) => propertyOf(type)(name) !== undefined,
    property(type: Own, name) {
      const symbol = propertyOf(type)(name);
      return symbol && typeOfSymbol(symbol);
    },
    properties: (type: Own) =>
      checker
        .getPropertiesOfType(type)
        .map(({ name, flags }) => ({ name, optional: (flags & optionalFlag) !== 0 })),
    awaited: (type: Own) => (checker.getAwaitedType(type) ?? type) as Own,
    returned: (type: Own) => type.getCallSignatures().map((one) => one.getReturnType() as Own),
    items: (type: Own) =>
      checker.isArrayType(type) || checker.isTupleType(type)
        ? (checker.getTypeArguments(type) as Own[])
        : [],
    tuple(type: Own) {
      if (!checker.isTupleType(type)) return undefined;
      const labels = dialect.tupleLabels(type);
      return checker
        .getTypeArguments(type)
        .map((element, index) => ({ label: labels[index], type: element as Own }));
    },
    isAssignable: (type: Own, to: Own) => checker.isTypeAssignableTo(type, to),
  };
}
