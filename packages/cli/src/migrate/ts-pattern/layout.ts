// Writes the new call in the place of a chain, with the chain's comments, blank lines and indentation.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { argumentText, type Context } from "../site.js";
import { contains, type Range, rangeOf } from "../source/parse.js";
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
  private text = "";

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
  }

  private line(text: string, from?: number): void {
    const { style, source } = this.context;
    const before =
      from === undefined
        ? ""
        : source.text.slice(Math.max(0, style.lineStart(from) - 200), style.lineStart(from));
    const followsBlank =
      /(\r\n|\n|\r(?!\n))[ \t]*(\r\n|\n|\r)$/.test(before) && !this.text.endsWith("{");
    this.text += (followsBlank ? style.newline : "") + style.newline + this.indent + text;
  }

  /** Writes the comments before a position. One that ended the line of `previous` still does. */
  private commentsBefore(position: number, previous: Range): void {
    let end = previous.end;
    while (rangeOf(this.comments[0] ?? { start: Infinity, end: 0 }).start < position) {
      const comment = this.comments.shift() as t.Comment;
      const { start } = rangeOf(comment);
      const text = this.context.text(comment);
      if (this.context.style.isOneLine(end, start)) this.text += ` ${text}`;
      else this.line(text, start);
      if (comment.type === "CommentLine") end = -1;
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
    this.text = "{";
    let previous = rangeOf(chain.head);
    for (const [index, { key, guard, arm }] of arms.entries()) {
      const clause = chain.clauses[index];
      this.commentsBefore(clause ? rangeOf(clause.handler).start : end, previous);
      if (!clause) this.line(`${key}: ${arm},`);
      else {
        const value = guard
          ? this.pair(clause, guard, arm)
          : shifted(context, arm, clause.handler, this.indent);
        this.line(
          `${key}: ${value},`,
          context.style.isOneLine(previous.end, methodStart(clause))
            ? undefined
            : methodStart(clause),
        );
        previous = rangeOf(clause.handler);
        this.commentsBefore(rangeOf(clause.call).end, previous);
        previous = this.text.endsWith(",") ? rangeOf(clause.call) : { start: -1, end: -1 };
      }
    }
    this.commentsBefore(end, previous);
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
