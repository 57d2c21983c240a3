// The Babel plugin and the Rust compiler must write the same code, not only code that does the same.
import babel from "@babel/core";
import * as t from "@babel/types";
import { expect, test } from "vitest";
import { withBabel, withStandalone } from "./harness/compilers.js";
import { fixtures } from "./harness/fixtures.js";
import { parse } from "./harness/syntax.js";

/** A tree's variables and labels: every name that is not a member's. */
function variablesOf(tree, skip = new Set()) {
  const variables = [];
  t.traverseFast(tree, (node) => {
    if (t.isMemberExpression(node, { computed: false })) skip.add(node.property);
    if ((t.isIdentifier(node) || t.isJSXIdentifier(node)) && !skip.has(node)) variables.push(node);
  });
  return variables;
}

/** Numbers the temporaries by their first use, and lists them in that order in `let _a, _b;`. */
function numberTemporaries(tree, written) {
  const isTemporary = ({ name }) => name?.startsWith("_") && !written.has(name);
  const lists = [];
  t.traverseFast(tree, (node) => {
    if (node.declarations?.every(({ id, init }) => !init && isTemporary(id))) lists.push(node);
  });
  const declared = lists.flatMap(({ declarations }) => declarations.map(({ id }) => id));
  const numbers = new Map();
  for (const node of [...variablesOf(tree, new Set(declared)), ...declared].filter(isTemporary)) {
    if (!numbers.has(node.name)) numbers.set(node.name, numbers.size + 1);
    node.name = `_${numbers.get(node.name)}`;
  }
  for (const list of lists)
    list.declarations.sort((a, b) => a.id.name.slice(1) - b.id.name.slice(1));
}

/** The tree as text, less what is not syntax: comments, spacing, parentheses and literals' spelling. */
function shapeOf(output, written) {
  const tree = parse(output);
  t.traverseFast(tree, (node) => {
    t.removeComments(node);
    node.loc = null;
    if (!t.isDirectiveLiteral(node)) node.extra = undefined;
  });
  numberTemporaries(tree, written);
  const settings = { babelrc: false, configFile: false, compact: false, cloneInputAst: false };
  return babel.transformFromAstSync(tree, "", settings).code;
}

/** Babel is told that a file is a module. The standalone compiler has only the text to go by. */
function markedAsModule(file) {
  return file.format === "module" ? { ...file, code: `${file.code}\nexport {};` } : file;
}

test.each(fixtures)("$name", ({ files, options }) => {
  for (const file of files.map(markedAsModule)) {
    const written = new Set(variablesOf(parse(file)).map((variable) => variable.name));
    const settings = { plugin: options, keepSyntax: true };
    const [ofBabel, ofRust] = [withBabel, withStandalone].map((tool) => tool(file, settings));
    expect(shapeOf(ofRust, written)).toBe(shapeOf(ofBabel, written));
    expect(ofRust.sites).toEqual(ofBabel.sites);
  }
});
