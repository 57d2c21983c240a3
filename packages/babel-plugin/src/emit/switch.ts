// Writes a site as a `switch` statement.
//
//   return match(job, {              const _job = match.open(job);
//     Log: (text) => text,           switch (_job._variant) {
//     _: () => "",             →       case "Log": { const text = _job.$0; return text; }
//   });                                default: return "";
//                                    }
import type * as T from "@babel/types";
import { type Plan, type PlannedArm, subjectOf } from "../place/plan.js";
import type { Names } from "../tree/names.js";
import { assign, declareConst, locatedAt, member, nothing, oneStatement } from "../tree/nodes.js";
import { forEachChild, slotAt, t, unwrap } from "../tree/syntax.js";
import { armComments, moveComments, putCommentsBefore, siteComments } from "./comments.js";
import {
  type Branch,
  branchesOf,
  callArm,
  guard,
  openedSubject,
  originalCall,
  parameterBindings,
} from "./parts.js";

/** Where the site's value goes. */
export type Sink = "return" | "discard" | { variable: string };

function canFallThrough(statement: T.Statement | null | undefined): boolean {
  switch (statement?.type) {
    case "ReturnStatement":
    case "ThrowStatement":
      return false;
    case "BlockStatement":
      return canFallThrough(statement.body.at(-1));
    case "IfStatement":
      return canFallThrough(statement.consequent) || canFallThrough(statement.alternate);
    default:
      return true;
  }
}

/** For code that has nothing after it to fall into. */
function withoutBreak(statements: T.Statement[]): T.Statement[] {
  return statements.at(-1)?.type === "BreakStatement" ? statements.slice(0, -1) : statements;
}

class SwitchWriter {
  /** Set once an arm has to leave from inside a loop or a `switch` of its own. */
  label: string | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly subject: string,
    private readonly sink: Sink,
    private readonly names: Names,
  ) {}

  writeCase({ test, outcome }: Branch): T.SwitchCase {
    if ("value" in outcome) return t.switchCase(test, this.finish(outcome.value));
    if ("failure" in outcome) {
      const wrap = this.sink === "return" ? t.returnStatement : t.expressionStatement;
      return t.switchCase(test, [wrap(outcome.failure)]);
    }
    const { arm } = outcome;
    const comments = armComments(arm, this.plan);
    const body = arm.inline ? this.inline(arm) : this.finish(callArm(this.plan, arm, this.subject));
    return putCommentsBefore(locatedAt(arm.source, t.switchCase(test, body)), comments);
  }

  /** Hands `value` to the sink and leaves the `switch`. */
  finish(value: T.Expression | null | undefined, isNested = false): T.Statement[] {
    const at = (node: T.Statement): T.Statement => (value ? locatedAt(value, node) : node);
    if (this.sink === "return") return [at(t.returnStatement(value))];
    if (isNested) this.label ??= this.names.fresh("match");
    const leave = t.breakStatement(isNested ? t.identifier(this.label as string) : null);
    if (this.sink !== "discard") {
      return [at(t.expressionStatement(assign(this.sink.variable, value ?? nothing()))), leave];
    }
    return value && value.type !== "NullLiteral"
      ? [at(t.expressionStatement(value)), leave]
      : [leave];
  }

  private inline(arm: PlannedArm): T.Statement[] {
    const { body } = arm.fn;
    const { parameterNames, assigned } = arm.facts;
    const kind = parameterNames.some((name) => assigned.has(name)) ? "let" : "const";
    const parameters = parameterBindings(this.plan, arm, this.subject).map(([pattern, value]) => {
      const declarator = t.variableDeclarator(pattern as T.Identifier, value);
      return locatedAt(pattern, t.variableDeclaration(kind, [declarator]));
    });

    if (body.type !== "BlockStatement") {
      const statements = [...parameters, ...this.finish(body)];
      return parameters.length > 0 ? [t.blockStatement(statements)] : statements;
    }
    const end = canFallThrough(body) ? this.finish(null) : [];
    if (this.sink !== "return") this.replaceReturns(body, false);
    body.body = [...parameters, ...body.body, ...end];
    return [body];
  }

  private replaceReturns(node: T.Node, isNested: boolean): void {
    // A label needs no labelled `break`, but SWC's minifier strands a plain one under it.
    const nested =
      isNested || t.isLoop(node) || t.isSwitchStatement(node) || t.isLabeledStatement(node);
    const replace = (statement: T.Statement): T.Statement[] => {
      if (statement.type !== "ReturnStatement") {
        this.replaceReturns(statement, nested);
        return [statement];
      }
      const replacement = this.finish(statement.argument, nested);
      moveComments(statement, replacement);
      return replacement;
    };
    if (node.type === "BlockStatement") node.body = node.body.flatMap(replace);
    else if (node.type === "SwitchCase") node.consequent = node.consequent.flatMap(replace);
    else {
      forEachChild(node, (child, _, holder, index) => {
        if (t.isStatement(child))
          slotAt<T.Statement>(holder, index).set(oneStatement(replace(child)));
        else if (t.isSwitchCase(child) || t.isCatchClause(child))
          this.replaceReturns(child, nested);
      });
    }
  }
}

export function emitSwitch(plan: Plan, sink: Sink, names: Names): T.Statement[] {
  const written = subjectOf(plan).node;
  const statements: T.Statement[] = [];
  let subject: string;
  if (plan.rereadsSubject) subject = (unwrap(written) as T.Identifier).name;
  else {
    subject = names.freshFor(written);
    statements.push(locatedAt(written, declareConst(subject, openedSubject(plan))));
  }

  const writer = new SwitchWriter(plan, subject, sink, names);
  const fallback = originalCall(plan, subject);
  const branches = branchesOf(plan, subject);
  // Every case returns, so a variant with no arm can run on into the original call, which throws.
  const runsOn = fallback && sink === "return";
  const cases = branches
    .filter(({ outcome }) => !(runsOn && "failure" in outcome))
    .map((branch) => writer.writeCase(branch));
  const last = cases.at(-1);
  if (last) last.consequent = withoutBreak(last.consequent);
  if (last?.consequent.length === 0 && plan.kind === "ifLet") cases.pop();

  const first = plan.rereadsSubject ? unwrap(written) : t.identifier(subject);
  const variant = member(fallback ? t.identifier(subject) : first, "_variant");
  let dispatch: T.Statement = locatedAt(plan.call, t.switchStatement(variant, cases));
  const otherwise = fallback ? withoutBreak(writer.finish(fallback)) : [];
  if (fallback) {
    const alternate = runsOn ? null : t.blockStatement(otherwise);
    const consequent = t.blockStatement([dispatch]);
    dispatch = locatedAt(plan.call, t.ifStatement(guard(first, subject), consequent, alternate));
  }
  // On a block: SWC's minifier drops a label from a `switch` that it then removes.
  if (writer.label)
    dispatch = t.labeledStatement(t.identifier(writer.label), t.blockStatement([dispatch]));
  statements.push(dispatch, ...(runsOn ? otherwise : []));
  putCommentsBefore(statements[0] as T.Statement, siteComments(plan));
  return statements;
}
