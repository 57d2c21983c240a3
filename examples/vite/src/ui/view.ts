import { explain, showToken, showValue, typeName } from "../language/describe.js";
import type { Span } from "../language/problem.js";
import type { Expr } from "../language/syntax.js";
import type { Lexeme } from "../language/tokenize.js";
import type { State } from "./machine.js";

/** The output pane, as HTML. */
export function view(state: State): string {
  return state.match({
    Empty: () => `<p class="hint">Write a program, or pick one above.</p>`,
    Editing: () => `<p class="hint">Press Run, or Ctrl+Enter.</p>`,
    Solved: (_source, { lexemes, tree, value }) =>
      `<p class="answer"><strong>${text(showValue(value))}</strong> ${typeName(value)}</p>
      <h2>Tokens</h2><p class="tokens">${lexemes.map(chip).join("")}</p>
      <h2>Syntax tree</h2><ul class="tree">${outline(tree)}</ul>`,
    Failed: (source, problem) => {
      const { message, span } = explain(problem);
      return `<p class="problem">${text(message)}</p>${span ? excerpt(source, span) : ""}`;
    },
  });
}

function chip({ token }: Lexeme): string {
  return `<code class="${token.match({
    Number: () => "number",
    Keyword: () => "keyword",
    _: () => "plain",
  })}">${text(showToken(token))}</code>`;
}

function outline(expr: Expr): string {
  return expr.match({
    Number: (value) => branch(String(value)),
    Boolean: (value) => branch(String(value)),
    Variable: (name) => branch(name),
    Negate: (operand) => branch("Negate", operand),
    Binary: ({ operator, left, right }) => branch(operator._variant, left, right),
    If: ({ test, yes, no }) => branch("If", test, yes, no),
    Let: (name, bound, body) => branch(`Let ${name}`, bound, body),
    Lambda: (parameters, body) => branch(`Lambda ${parameters.join(", ")}`, body),
    Call: (callee, operands) => branch("Call", callee, ...operands),
  });
}

function branch(label: string, ...children: Expr[]): string {
  const below = children.length > 0 ? `<ul>${children.map(outline).join("")}</ul>` : "";
  return `<li>${text(label)}${below}</li>`;
}

function excerpt(source: string, { start, end }: Span): string {
  const marked = `<mark>${text(source.slice(start, end)) || " "}</mark>`;
  return `<pre>${text(source.slice(0, start))}${marked}${text(source.slice(end))}</pre>`;
}

function text(raw: string): string {
  return raw.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}
