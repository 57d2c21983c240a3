// Types from typescript-eslint's parser, under TypeScript 5 and 6.
import type ts from "typescript-6";
import type { SourceCode } from "../tree/context.js";
import type { Node } from "../tree/nodes.js";
import { typesOver } from "./checker.js";
import type { Types } from "./types.js";

interface ParserServices {
  program?: ts.Program | null;
  esTreeNodeToTSNodeMap?: { get(node: Node): ts.Node | undefined };
}

export function typesFromParser(source: SourceCode): Types | undefined {
  const { program, esTreeNodeToTSNodeMap: nodes } = (source.parserServices ?? {}) as ParserServices;
  if (!program || !nodes) return undefined;
  return typesOver<ts.Type, ts.Symbol>({
    checker: program.getTypeChecker(),
    nodeFor: (node) => nodes.get(node),
    unionMembers: (type) => (type.isUnion() ? type.types : undefined),
    tupleLabels: (tuple) =>
      (tuple as ts.TupleTypeReference).target.labeledElementDeclarations?.map(
        (element) => (element?.name as ts.Identifier | undefined)?.text,
      ) ?? [],
    declaringFile: (symbol) => symbol.declarations?.[0]?.getSourceFile().fileName,
  });
}
