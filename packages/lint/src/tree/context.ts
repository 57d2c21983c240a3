// The part of a linter's API that the rules use. ESLint and oxlint both have all of it.
import type { TSESTree } from "@typescript-eslint/types";
import type { Node, NodeOf } from "./nodes.js";

export type Token = TSESTree.Token;

export interface Variable {
  defs: { type: string; node: Node; parent?: Node | null }[];
  references: { identifier: Node; init?: boolean; isWrite(): boolean }[];
}

export interface Scope {
  upper: Scope | null;
  set: Map<string, Variable>;
}

export interface SourceCode {
  text: string;
  ast: NodeOf<"Program">;
  parserServices?: unknown;
  getText(node: Node): string;
  getScope(node: Node): Scope;
  getTokens(node: Node): Token[];
  getFirstToken(node: Node): Token | null;
  getTokenBefore(node: Node | Token): Token | null;
  getTokenAfter(node: Node | Token): Token | null;
}

export interface Edit {
  range: [start: number, end: number];
  text: string;
}

export interface Context {
  id: string;
  filename: string;
  physicalFilename: string;
  settings: Record<string, unknown>;
  sourceCode: SourceCode;
  report(problem: {
    loc: TSESTree.SourceLocation;
    messageId: string;
    data?: Record<string, string>;
    suggest?: { messageId: string; data?: Record<string, string>; fix(): Edit[] }[];
  }): void;
}
