// The part of TypeScript's API that we use. Versions 5.4 to 7 agree on nearly all of it.

export interface TsNode {
  kind: number;
  pos: number;
  end: number;
  forEachChild<T>(visit: (node: TsNode) => T | undefined): T | undefined;
}

export interface TsFile extends TsNode {
  /** The names of the modules that it imports. */
  imports: readonly TsNode[];
}

export interface TsSymbol {
  flags: number;
  /** Version 7 gives a handle with a path in place of each node. */
  declarations?: readonly { path?: string; getSourceFile?(): { fileName: string } }[];
}

export interface TsType {
  flags: number;
  value?: unknown;
  getSymbol(): TsSymbol | undefined;
}

export interface TsSignature {
  parameters: readonly unknown[];
}

export interface Checker {
  getTypeAtLocation(node: TsNode): TsType | undefined;
  getSymbolAtLocation(node: TsNode): TsSymbol | undefined;
  getBaseConstraintOfType(type: TsType): TsType | undefined;
  getPropertyOfType(type: TsType, name: string): TsSymbol | undefined;
  getTypeOfSymbol(symbol: TsSymbol): TsType | undefined;
  getSignaturesOfType(type: TsType, kind: 0): readonly TsSignature[];
  getReturnTypeOfSignature(signature: TsSignature): TsType | undefined;
  getTypePredicateOfSignature(signature: TsSignature): unknown;
  isArrayLikeType(type: TsType): boolean;
  typeToString(type: TsType): string;
}

/** One project's types, with what differs between the versions. */
export interface Program {
  checker: Checker;
  typeFlags: Record<string, number>;
  symbolFlags: Record<string, number>;
  file(path: string): TsFile | undefined;
  /** The members of a union or an intersection. */
  partsOf(type: TsType): readonly TsType[];
  hasRestParameter(signature: TsSignature): boolean;
}

/** One installed copy of TypeScript. */
export interface Compiler {
  programOf(path: string): Program | undefined;
  close(): void;
}

export function declaringFile(symbol: TsSymbol | undefined): string | undefined {
  const declaration = symbol?.declarations?.[0];
  return declaration?.getSourceFile?.().fileName ?? declaration?.path;
}
