import { declaringFile, type Program, type TsSignature, type TsType } from "./checker.js";

export type Literal = string | number | boolean | null | undefined;

/** What one member of a union is, as `typeof` would say. "open" is `any` or `unknown`. */
export type Kind =
  | "string"
  | "number"
  | "boolean"
  | "bigint"
  | "symbol"
  | "null"
  | "undefined"
  | "object"
  | "function"
  | "open";

const kindsByFlag: [flag: string, Kind][] = [
  ["StringLike", "string"],
  ["NumberLike", "number"],
  ["BooleanLike", "boolean"],
  ["BigIntLike", "bigint"],
  ["ESSymbolLike", "symbol"],
  ["Null", "null"],
  ["VoidLike", "undefined"],
];

/** A type as the list of its union's members. A type parameter stands for its constraint. */
export class Type {
  private constructor(
    private readonly program: Program,
    private readonly types: TsType[],
  ) {}

  static of(program: Program, types: TsType[]): Type {
    const { checker, typeFlags } = program;
    const is = (type: TsType, flag: string): boolean => (type.flags & (typeFlags[flag] ?? 0)) !== 0;
    const spread = (type: TsType): TsType[] => {
      if (is(type, "Union")) return program.partsOf(type).flatMap(spread);
      if (is(type, "Never")) return [];
      const constraint = is(type, "Instantiable") && checker.getBaseConstraintOfType(type);
      return constraint && constraint !== type ? spread(constraint) : [type];
    };
    return new Type(program, types.flatMap(spread));
  }

  get members(): Type[] {
    return this.types.map((type) => new Type(this.program, [type]));
  }

  filter(test: (member: Type) => boolean): Type {
    const kept = this.members.filter(test).flatMap((member) => member.types);
    return new Type(this.program, kept);
  }

  equals({ types }: Type): boolean {
    const [own, other] = [new Set(this.types), new Set(types)];
    return !this.isOpen && own.size === other.size && types.every((type) => own.has(type));
  }

  private has(type: TsType, flag: string): boolean {
    return (type.flags & (this.program.typeFlags[flag] ?? 0)) !== 0;
  }

  private kindOf(type: TsType): Kind {
    const parts = this.has(type, "Intersection") ? this.program.partsOf(type) : [type];
    const primitive = kindsByFlag.find(([flag]) => parts.some((part) => this.has(part, flag)));
    if (primitive) return primitive[1];
    if (!parts.some((part) => this.has(part, "Object") || this.has(part, "NonPrimitive")))
      return "open";
    return this.program.checker.getSignaturesOfType(type, 0).length > 0 ? "function" : "object";
  }

  get kinds(): Kind[] {
    return this.types.map((type) => this.kindOf(type));
  }

  /** Whether the type says nothing, as where a dependency is not installed. */
  get isOpen(): boolean {
    return this.types.length === 0 || this.kinds.includes("open");
  }

  get isUnknown(): boolean {
    return this.types.some((type) => this.has(type, "Unknown"));
  }

  /** Every value of the type, if they can be listed. */
  get literals(): Literal[] | undefined {
    const values: Literal[] = [];
    for (const type of this.types) {
      if (this.has(type, "StringOrNumberLiteral")) values.push(type.value as Literal);
      else if (this.has(type, "BooleanLiteral"))
        values.push(this.program.checker.typeToString(type) === "true");
      else if (this.has(type, "Null")) values.push(null);
      else if (this.has(type, "Undefined")) values.push(undefined);
      else return undefined;
    }
    return values.length > 0 ? values : undefined;
  }

  get isConstEnum(): boolean {
    const flag = this.program.symbolFlags.ConstEnum ?? 0;
    return this.types.some((type) => ((type.getSymbol()?.flags ?? 0) & flag) !== 0);
  }

  get isArray(): boolean {
    return !this.isOpen && this.types.every((type) => this.program.checker.isArrayLikeType(type));
  }

  /** The type of a field, if every member has it. */
  field(name: string): Type | undefined {
    const { checker } = this.program;
    const found = this.types.map((type) => {
      const symbol = checker.getPropertyOfType(type, name);
      return symbol && checker.getTypeOfSymbol(symbol);
    });
    return found.every((type) => type !== undefined) ? Type.of(this.program, found) : undefined;
  }

  /** Whether every member is sure to have the field. */
  requires(name: string): boolean {
    const { checker, symbolFlags } = this.program;
    return (
      !this.isOpen &&
      this.types.every((type) => {
        const symbol = checker.getPropertyOfType(type, name);
        return symbol && (symbol.flags & (symbolFlags.Optional ?? 0)) === 0;
      })
    );
  }

  /** Whether some member gets the field from a package's declarations. */
  inherits(name: string, packageName: string): boolean {
    return this.types.some((type) =>
      declaringFile(this.program.checker.getPropertyOfType(type, name))?.includes(
        `/node_modules/${packageName}/`,
      ),
    );
  }

  private get signatures(): TsSignature[] {
    return this.types.flatMap((type) => this.program.checker.getSignaturesOfType(type, 0));
  }

  /** The most arguments that a call can take. */
  get arity(): number {
    const counts = this.signatures.map((signature) =>
      this.program.hasRestParameter(signature) ? Infinity : signature.parameters.length,
    );
    return Math.max(0, ...counts);
  }

  get isPredicate(): boolean {
    return this.signatures.some((each) => this.program.checker.getTypePredicateOfSignature(each));
  }

  get returned(): Type {
    const { checker } = this.program;
    return Type.of(
      this.program,
      this.signatures.flatMap((each) => checker.getReturnTypeOfSignature(each) ?? []),
    );
  }
}
