// What a fixture can ask of the compiled code's shape, in a `// promises:` line.
import * as t from "@babel/types";
import { siteWords } from "../../../packages/syntax/src/kinds.js";
import type { SourceFile } from "./program.js";
import { nodesOf } from "./syntax.js";

type Check = (input: SourceFile, output: SourceFile) => boolean;

function count(file: SourceFile, test: (node: t.Node) => boolean): number {
  return nodesOf(file).filter(test).length;
}

/** The functions that a file hands to its sites. */
function armsOf(file: SourceFile): t.Function[] {
  return nodesOf(file).flatMap((node) => {
    if (!t.isCallExpression(node)) return [];
    const callee = t.isMemberExpression(node.callee) ? node.callee.property : node.callee;
    if (!t.isIdentifier(callee) || !siteWords.includes(callee.name)) return [];
    return node.arguments
      .flatMap((argument): t.Node[] =>
        "properties" in argument ? argument.properties : [argument],
      )
      .map((arm) => (t.isObjectProperty(arm) ? arm.value : arm))
      .filter((arm) => t.isFunction(arm));
  });
}

const isArmsObject = (node: t.Node): boolean =>
  t.isObjectExpression(node) &&
  node.properties.some((arm) => t.isFunction(t.isObjectProperty(arm) ? arm.value : arm));

const names = (nodes: t.Node[]): string[] =>
  nodes.flatMap((node) => Object.keys(t.getBindingIdentifiers(node)));

const directives = (file: SourceFile): string =>
  nodesOf(file)
    .flatMap((node) => (t.isDirective(node) ? node.value.value : []))
    .join();

const checks: Record<string, Check> = {
  switch: (input, output) => count(output, t.isSwitchStatement) > count(input, t.isSwitchStatement),
  "no closures": (input, output) =>
    count(output, t.isFunction) === count(input, t.isFunction) - armsOf(input).length,
  "no arms object": (_, output) => count(output, isArmsObject) === 0,
  "no generators": (_, output) =>
    count(output, (node) => t.isFunction(node, { generator: true })) === 0,
  "no guard": (_, output) => !output.code.includes("$enum"),
  "const parameters": (input, output) => {
    const constants = names(
      nodesOf(output).filter((node) => t.isVariableDeclaration(node, { kind: "const" })),
    );
    return names(armsOf(input).flatMap((arm) => arm.params)).every((name) =>
      constants.includes(name),
    );
  },
  directives: (input, output) => directives(output) === directives(input),
  shebang: (_, output) => output.code.startsWith("#!"),
};

function lostComments(input: SourceFile, output: SourceFile): string[] {
  const comments: string[] = input.code.match(/keep:[ \w]*\w/g) ?? [];
  return comments.filter((comment) => !output.code.includes(comment));
}

export function brokenPromises(wanted: string[], input: SourceFile, output: SourceFile): string[] {
  return wanted.flatMap((promise) => {
    if (promise === "comments") return lostComments(input, output);
    const check = checks[promise];
    if (!check) throw new Error(`No promise "${promise}": comments, ${Object.keys(checks)}.`);
    return check(input, output) ? [] : promise;
  });
}
