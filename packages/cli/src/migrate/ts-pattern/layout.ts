// Writes the new call in the place of a chain, with the chain's comments, blank lines and indentation.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { argumentText, type Context } from "../site.js";
import { contains, rangeOf } from "../source/parse.js";
import { child, holds } from "../source/syntax.js";
import type { Chain, Clause } from "./chain.js";
import { allIn } from "./model.js";

export interface Arm {
  key: string;
  guard?: string;
  arm: string;
}

export interface Arms {
  callee: "matchTag" | "matchPattern";
  /** The arguments before and after the arms, other than the value. */
  before?: string;
  after?: string;
  /** One for each clause. One more may follow. */
  arms: Arm[];
}

/** Moves the lines after the first to another indentation, unless a literal spans them. */
function shifted(context: Context, text: string, from: NodePath, to: string): string {
  const { style } = context;
  const spansLines = ({ node }: NodePath) =>
    (node.type === "TemplateElement" || node.type === "StringLiteral") &&
    !style.isOneLine(rangeOf(node).start, rangeOf(node).end);
  const old = style.indentAt(rangeOf(from).start);
  if (old === to || holds(from, spansLines)) return text;
  return text.replace(/(?<=[\r\n])[ \t]*(?=\S)/g, (indent) =>
    indent.startsWith(old) ? to + indent.slice(old.length) : indent,
  );
}

const predicatesOf = ({ pattern, guard }: Clause): NodePath[] =>
  [...allIn(pattern), ...(guard ? [guard] : [])].flatMap((part) =>
    part.kind === "when" ? [part.fn] : [],
  );

const methodStart = ({ call }: Pick<Clause, "call">): number =>
  rangeOf(child(call, "callee.property")).start;

class Layout {
  /** The comments that are in no piece of text that is carried over, in order. */
  private readonly comments: t.Comment[];
  private readonly indent: string;
  private readonly outer: string;
  private text = "{";
  /** Where the last code that was written ended, in the old text. */
  private position: number;
  private endsInComment = false;

  constructor(
    private readonly context: Context,
    private readonly chain: Chain,
    arms: Arm[],
  ) {
    const { style, source } = context;
    const isCarried = (comment: t.Comment) =>
      contains(rangeOf(chain.subject), rangeOf(comment)) ||
      chain.clauses.some(
        (clause, index) =>
          contains(rangeOf(clause.handler), rangeOf(comment)) ||
          (predicatesOf(clause).some((fn) => contains(rangeOf(fn), rangeOf(comment))) &&
            arms[index]?.guard?.includes(comment.value)),
      );
    this.comments = source.comments.filter(
      (each) => contains(rangeOf(chain.last), rangeOf(each)) && !isCarried(each),
    );
    const { start } = rangeOf(chain.head);
    const first = methodStart(chain.clauses[0] as Clause);
    const own = style.indentAt(first);
    const isOwnLine =
      source.text.slice(style.lineStart(first), first).trim() === "." && own.endsWith(style.step);
    this.outer = isOwnLine ? own.slice(0, -style.step.length) : style.indentAt(start);
    this.indent = this.outer + style.step;
    this.position = rangeOf(chain.head).end;
  }

  private line(text: string): void {
    this.text += this.context.style.newline + this.indent + text;
    this.endsInComment = false;
  }

  /** Keeps a blank line that stood before the line that starts at this position. */
  private spaceBefore(position: number): void {
    const { style } = this.context;
    const isFirstOnLine = !style.isOneLine(this.position, position);
    if (isFirstOnLine && this.text !== "{" && style.followsBlankLine(position))
      this.text += style.newline;
  }

  /** Writes the comments before a position. One that ended a line of code still does. */
  private commentsBefore(position: number): void {
    while (this.comments[0] && rangeOf(this.comments[0]).start < position) {
      const comment = this.comments.shift() as t.Comment;
      const { start } = rangeOf(comment);
      const text = this.context.text(comment);
      this.spaceBefore(start);
      if (!this.endsInComment && this.context.style.isOneLine(this.position, start))
        this.text += ` ${text}`;
      else this.line(text);
      this.endsInComment = comment.type === "CommentLine";
    }
  }

  private pair(clause: Clause, guard: string, arm: string): string {
    const { context, indent } = this;
    const { newline, step } = context.style;
    const [predicate = clause.handler] = predicatesOf(clause);
    if (context.style.isOneLine(methodStart(clause), rangeOf(clause.handler).start)) {
      return `[${guard}, ${shifted(context, arm, clause.handler, indent)}]`;
    }
    const inner = indent + step;
    const items = [
      shifted(context, guard, predicate, inner),
      shifted(context, arm, clause.handler, inner),
    ];
    return `[${items.map((item) => `${newline}${inner}${item},`).join("")}${newline}${indent}]`;
  }

  /** The object of arms. */
  write(arms: Arm[]): string {
    const { context, chain } = this;
    const { start, end } = rangeOf(chain.last);
    if (context.style.isOneLine(start, end) && this.comments.length === 0) {
      return `{ ${arms.map(({ key, guard, arm }) => `${key}: ${guard ? `[${guard}, ${arm}]` : arm}`).join(", ")} }`;
    }
    for (const [index, clause] of chain.clauses.entries()) {
      const { key, guard, arm } = arms[index] as Arm;
      this.commentsBefore(methodStart(clause));
      this.spaceBefore(methodStart(clause));
      this.commentsBefore(rangeOf(clause.handler).start);
      this.line(
        `${key}: ${guard ? this.pair(clause, guard, arm) : shifted(context, arm, clause.handler, this.indent)},`,
      );
      this.position = rangeOf(clause.handler).end;
      this.commentsBefore(rangeOf(clause.call).end);
      this.position = rangeOf(clause.call).end;
    }
    this.commentsBefore(end);
    for (const { key, arm } of arms.slice(chain.clauses.length)) this.line(`${key}: ${arm},`);
    return `${this.text}${context.style.newline}${this.outer}}`;
  }
}

export function callText(
  context: Context,
  chain: Chain,
  { callee, before, arms, after }: Arms,
): string {
  const object = new Layout(context, chain, arms).write(arms);
  const args = [argumentText(context, chain.subject), before, object, after];
  return `${context.use(callee)}(${args.filter((each) => each !== undefined).join(", ")})`;
}
