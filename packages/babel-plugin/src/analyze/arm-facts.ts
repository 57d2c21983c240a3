// Gathers the facts about an arm.
import type * as T from "@babel/types";
import type { ArmFacts } from "../model/arm.js";
import { parametersOf, type WrittenFunction } from "../tree/functions.js";
import {
  boundNames,
  definitionNames,
  forEachChild,
  isJsx,
  isNameOnly,
  rebindsThis,
  runsApart,
  t,
  unwrap,
} from "../tree/syntax.js";

/**
 * `(await) => …` and `(let) => …` are legal in sloppy code, but `const await` in an async function
 * and `const let` are not. Renaming `{ __proto__ }` to `{ __proto__: _x }` would set a prototype.
 */
const fragileNames = ["await", "yield", "let", "__proto__"];

function noteDeclarations(node: T.Node, facts: ArmFacts): void {
  const patterns: T.Node[] = [];
  if (node.type === "VariableDeclarator") patterns.push(node.id);
  if (node.type === "CatchClause" && node.param) patterns.push(node.param);
  if (t.isFunction(node)) patterns.push(...node.params);
  if ((t.isFunction(node) || t.isClass(node)) && "id" in node && node.id) patterns.push(node.id);
  for (const name of patterns.flatMap(boundNames)) facts.declared.add(name);
}

/** Every variable in an assignment's target, a few that are only read included. */
function noteAssignments(node: T.Node, facts: ArmFacts): void {
  const isAssignment = node.type === "AssignmentExpression" || t.isForXStatement(node);
  const target = node.type === "UpdateExpression" ? node.argument : isAssignment && node.left;
  if (target && unwrap(target).type !== "MemberExpression") noteVariables(target, facts.assigned);
}

function noteVariables(node: T.Node, names: Set<string>): void {
  if (node.type === "Identifier" || node.type === "JSXIdentifier") names.add(node.name);
  forEachChild(node, (child, key) => {
    if (!isNameOnly(node, key)) noteVariables(child, names);
  });
}

/** Variables read by defaults and computed keys, which have a scope of their own. */
function noteParameterReads(node: T.Node, names: Set<string>): void {
  forEachChild(node, (child, key) => {
    if (isNameOnly(node, key)) return;
    if (key === "right" || key === "key") noteVariables(child, names);
    else noteParameterReads(child, names);
  });
}

function runsCodeInPattern(node: T.Node): boolean {
  if (node.type !== "ObjectPattern") return node.type === "AssignmentPattern";
  return node.properties.some((property) => t.isObjectProperty(property, { computed: true }));
}

function assignsAfterSpread(node: T.Node): boolean {
  if (node.type !== "ArrayExpression") return false;
  const first = node.elements.findIndex((element) => t.isSpreadElement(element));
  const values = node.elements.map((element) =>
    t.isSpreadElement(element) ? element.argument : element,
  );
  return (
    first >= 0 &&
    values.slice(first).some((value) => value && t.isAssignmentExpression(unwrap(value)))
  );
}

function noteOwnStatement(node: T.Node, facts: ArmFacts): void {
  if (
    node.type === "VariableDeclaration" ||
    node.type === "ClassDeclaration" ||
    node.type === "CatchClause"
  ) {
    for (const name of boundNames(node)) facts.locals.add(name);
  }
  switch (node.type) {
    // Both would leak into the host function: a sloppy block hoists its functions like `var`.
    case "FunctionDeclaration":
      facts.leaksDeclaration = true;
      break;
    case "VariableDeclaration":
      if (node.kind === "var") facts.leaksDeclaration = true;
      if (node.kind.endsWith("using")) facts.runsAfterReturn = true;
      break;
    case "TryStatement":
    case "ForOfStatement":
      facts.runsAfterReturn = true;
      break;
    case "LabeledStatement":
      facts.labels.add(node.label.name);
      break;
  }
}

function namesAtTop({ body }: WrittenFunction): string[] {
  const statements = body.type === "BlockStatement" ? body.body : [];
  return statements.flatMap((statement) =>
    statement.type === "VariableDeclaration" && !statement.declare ? boundNames(statement) : [],
  );
}

export function armFacts(fn: WrittenFunction): ArmFacts {
  const parameters = parametersOf(fn);
  const parameterNames = parameters.flatMap(boundNames);
  const facts: ArmFacts = {
    parameterNames,
    declared: new Set(parameterNames),
    locals: new Set(parameterNames),
    outermost: new Set([...parameterNames, ...namesAtTop(fn)]),
    assigned: new Set(),
    pinned: new Set(),
    labels: new Set(),
    usesArguments: false,
    takesAll: false,
    needsFunction: false,
    leaksDeclaration: false,
    runsAfterReturn: false,
    hasClosure: false,
    hasCodeInPattern: false,
    hasAssignmentAfterSpread: false,
    hasJsx: false,
    hasFragileName: false,
  };
  const mentioned = new Set<string>();

  function scan(node: T.Node, isOwnCode: boolean, ownsThis: boolean): void {
    if (node.type === "Identifier" || node.type === "JSXIdentifier") {
      mentioned.add(node.name);
      if (ownsThis && node.name === "arguments") facts.usesArguments = true;
    }
    if (isJsx(node)) facts.hasJsx = true;
    if (assignsAfterSpread(node)) facts.hasAssignmentAfterSpread = true;
    if (runsCodeInPattern(node)) facts.hasCodeInPattern = true;
    if (node.type === "TSEnumDeclaration" || node.type === "TSModuleDeclaration")
      facts.leaksDeclaration = true;
    if (!isOwnCode) facts.hasClosure = true;
    else noteOwnStatement(node, facts);
    noteDeclarations(node, facts);
    noteAssignments(node, facts);
    for (const name of definitionNames(node)) facts.pinned.add(name);
    forEachChild(node, (child, key) => {
      if (isNameOnly(node, key)) return;
      scan(child, isOwnCode && !runsApart(node, key), ownsThis && !rebindsThis(node, key));
    });
  }
  for (const part of [...parameters, fn.body]) {
    scan(part, true, fn.type !== "ArrowFunctionExpression");
  }

  const readByParameters = new Set<string>();
  for (const parameter of parameters) noteParameterReads(parameter, readByParameters);

  facts.hasFragileName = fragileNames.some((name) => mentioned.has(name) || facts.labels.has(name));
  facts.takesAll = facts.usesArguments || parameters.at(-1)?.type === "RestElement";
  facts.needsFunction =
    facts.usesArguments ||
    (fn.body.type === "BlockStatement" && fn.body.directives.length > 0) ||
    (fn.type === "FunctionExpression" && !!fn.id && mentioned.has(fn.id.name)) ||
    facts.hasFragileName ||
    new Set(parameterNames).size < parameterNames.length ||
    [...readByParameters].some((name) => facts.declared.has(name));
  return facts;
}
