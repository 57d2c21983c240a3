// rusty-enum runs the example's own evaluator. The others run a line-by-line port of it.
import { isEnum } from "rusty-enum";
import { parse } from "../../examples/vite/src/language/parse.js";
import { tokenize } from "../../examples/vite/src/language/tokenize.js";
import { samples } from "../../examples/vite/src/samples.js";
import { type Dialect, dialects, payloadOf, schema } from "./dialects.js";
import { importFrom, sourcesFrom, type Work } from "./work.js";

const programs = Object.values(samples).filter((source) => source !== samples.Endless);

const operations = {
  Add: ["Number", "a + b"],
  Subtract: ["Number", "a - b"],
  Multiply: ["Number", "a * b"],
  Divide: ["Number", "a / b"],
  Remainder: ["Number", "a % b"],
  Less: ["Boolean", "a < b"],
  Greater: ["Boolean", "a > b"],
  Equal: ["Boolean", "a === b"],
} as const;

const Operator = schema(
  "Operator",
  Object.fromEntries(Object.keys(operations).map((key) => [key, ""])),
);
const Expr = schema("Expr", {
  Number: "value",
  Boolean: "value",
  Variable: "name span",
  Negate: "operand span",
  Binary: "{ operator left right span }",
  If: "{ test yes no span }",
  Let: "name bound body",
  Lambda: "parameters body",
  Call: "callee operands span",
});
const Value = schema("Value", {
  Number: "value",
  Boolean: "value",
  Closure: "parameters body scope",
});
const Outcome = schema("Outcome", { Ok: "value", Err: "error" });
const Problem = schema("Problem", {
  UnknownName: "name span",
  WrongType: "wanted found span",
  WrongArity: "wanted found span",
  DivisionByZero: "span",
  Runaway: "",
});

/** Code that builds a syntax tree again from the dialect's own values. */
function rebuild(dialect: Dialect, node: unknown): string {
  if (Array.isArray(node)) return `[${node.map((item) => rebuild(dialect, item))}]`;
  if (!isEnum(node)) return JSON.stringify(node);
  const { _variant, _data } = node as { _variant: string; _data: unknown };
  const owner = _variant in operations ? Operator : Expr;
  const { fields, record } = payloadOf(owner, _variant);
  const values = fields.map((field, index) =>
    fields.length === 1 ? _data : (_data as Record<string, unknown>)[record ? field : index],
  );
  return dialect.make(owner, _variant, ...values.map((value) => rebuild(dialect, value)));
}

function driver(trees: string, score: string): string {
  return `export const operations = 1;
export const batches = [${trees}];
export function run(trees) {
  let sum = 0;
  for (const tree of trees) {
    const outcome = evaluate(tree);
    sum = sum * 3 + (${score});
  }
  return sum;
}`;
}

function port(dialect: Dialect): string {
  const { make, is, match } = dialect;
  const ok = (value: string) => make(Outcome, "Ok", value);
  const err = (variant: string, ...values: string[]) =>
    make(Outcome, "Err", make(Problem, variant, ...values));
  const attempt = (name: string, expr: string, scope = "scope") =>
    `const ${name} = visit(${expr}, ${scope}, budget);
    if (${is(Outcome, "Err", name)}) return ${name};`;
  const demand = (variant: string, value: string, wanted: string, span: string) =>
    `if (!${is(Value, variant, value)}) return mismatch("${wanted}", ${value}, ${span});`;
  const trees = programs.map((source) => tokenize(source).andThen(parse).unwrap());

  return `${dialect.imports}
${[Operator, Expr, Value, Outcome, Problem].map(dialect.declare).join("\n")}
function evaluate(tree) {
  return visit(tree, null, { steps: 1_000_000, depth: 600 });
}
function visit(expr, scope, budget) {
  if (budget.steps === 0 || budget.depth === 0) return ${err("Runaway")};
  budget.steps--;
  budget.depth--;
  const outcome = reduce(expr, scope, budget);
  budget.depth++;
  return outcome;
}
function reduce(expr, scope, budget) {
  ${match(Expr, "expr", {
    Number: ok(make(Value, "Number", "$.value")),
    Boolean: ok(make(Value, "Boolean", "$.value")),
    Variable: `{
      const name = $.name;
      for (let link = scope; link; link = link.outer) {
        if (link.name === name && link.value) return ${ok("link.value")};
      }
      return ${err("UnknownName", "name", "$.span")};
    }`,
    Negate: `{
      ${attempt("inner", "$.operand")}
      ${demand("Number", "inner.value", "a number", "$.span")}
      return ${ok(make(Value, "Number", "-inner.value.value"))};
    }`,
    Binary: `{
      ${attempt("first", "$.left")}
      ${attempt("second", "$.right")}
      return operate($.operator, first.value, second.value, $.span);
    }`,
    If: `{
      ${attempt("tested", "$.test")}
      ${demand("Boolean", "tested.value", "a boolean", "$.span")}
      return visit(tested.value.value ? $.yes : $.no, scope, budget);
    }`,
    Let: `{
      const inner = { name: $.name, value: null, outer: scope };
      ${attempt("defined", "$.bound", "inner")}
      inner.value = defined.value;
      return visit($.body, inner, budget);
    }`,
    Lambda: ok(make(Value, "Closure", "$.parameters", "$.body", "scope")),
    Call: `{
      ${attempt("target", "$.callee")}
      return call(target.value, $.operands, $.span, scope, budget);
    }`,
  })}
}
function call(target, operands, span, scope, budget) {
  ${demand("Closure", "target", "a function", "span")}
  const { parameters, body } = target;
  if (parameters.length !== operands.length) {
    return ${err("WrongArity", "parameters.length", "operands.length", "span")};
  }
  let inner = target.scope;
  for (let index = 0; index < operands.length; index++) {
    ${attempt("argument", "operands[index]")}
    inner = { name: parameters[index], value: argument.value, outer: inner };
  }
  return visit(body, inner, budget);
}
function operate(operator, left, right, span) {
  ${demand("Number", "left", "a number", "span")}
  ${demand("Number", "right", "a number", "span")}
  const a = left.value;
  const b = right.value;
  if (b === 0 && (${is(Operator, "Divide", "operator")} || ${is(Operator, "Remainder", "operator")})) {
    return ${err("DivisionByZero", "span")};
  }
  ${match(
    Operator,
    "operator",
    Object.fromEntries(
      Object.entries(operations).map(([name, [type, code]]) => [name, ok(make(Value, type, code))]),
    ),
  )}
}
function typeName(value) {
  ${match(Value, "value", { Number: '"a number"', Boolean: '"a boolean"', Closure: '"a function"' })}
}
function mismatch(wanted, value, span) {
  return ${err("WrongType", "wanted", "typeName(value)", "span")};
}
${driver(rebuild(dialect, trees), `${is(Outcome, "Ok", "outcome")} ? Number(outcome.value.value) : -1`)}`;
}

const language = "examples/vite/src/language";
const original = `${importFrom(`${language}/evaluate.ts`, "evaluate")}
${importFrom(`${language}/parse.ts`, "parse")}
${importFrom(`${language}/tokenize.ts`, "tokenize")}
${driver(
  `${JSON.stringify(programs)}.map((source) => tokenize(source).andThen(parse).unwrap())`,
  "outcome.isOk() ? Number(outcome._data._data) : -1",
)}`;

const { method, imported, ...others } = dialects;

export const evaluatorWork: Work = {
  name: "evaluator",
  description: "the example's evaluator on its parsed sample programs, five enums alive",
  site: "match",
  defaultRounds: 9,
  sources: { ...sourcesFrom(others, port), method: original },
};
