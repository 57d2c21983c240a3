// `matchTag`: a `switch` on a field, or on the value itself.
//
//   return matchTag(event, "type", {      const _event = event;
//     log: (e) => e.text,                 const _render = render;
//     move: render,                       const _type = _event?.type;
//     _: () => "",                   →    switch (_type) {
//   });                                     case "log": { const e = _event; return e.text; }
//                                           case "move": return _render(_event);
//                                           default: return "";
//                                         }
//
// A constant key may turn out to be a number, `_` or the same as another. With one, the `switch` is
// on the index that `matchTag.pick` gives.
import type * as T from "@babel/types";
import { asCases, asConditionals, type Branch, type Outcome } from "../../emit/branches.js";
import { commentsOn, putCommentsBefore, siteComments } from "../../emit/comments.js";
import { callRuntime, keysInOrder } from "../../emit/runtime.js";
import { SinkWriter } from "../../emit/sink.js";
import type { Layout, PlacedArm } from "../../model/plan.js";
import type { Names } from "../../tree/names.js";
import { assign, declareConst, field, literal, locatedAt } from "../../tree/nodes.js";
import { t } from "../../tree/syntax.js";
import type { Kind } from "../kind.js";
import { operands, propertiesOf, read, type TagPlan } from "./read.js";

interface Choice {
  /** Set in this order. */
  constants: [name: string, value: T.Expression][];
  /** The one of them that the branches test. */
  tested: string;
  branches: Branch[];
}

function choiceOf(layout: Layout<TagPlan>, names: Names): Choice {
  const { call, arms, detail } = layout;
  const constants = operands(call, detail).map(({ node }): [string, T.Expression] => [
    names.freshFor(node),
    node,
  ]);
  const variables = constants.map(([name]) => name).values();
  const nextOperand = (): string => variables.next().value as string;
  const keep = (hint: string, value: T.Expression): string => {
    const name = names.fresh(hint);
    constants.push([name, locatedAt(call, value)]);
    return name;
  };

  const subject = nextOperand();
  const value = (): T.Expression => t.identifier(subject);
  const properties = propertiesOf(call);
  const entries = detail.entries.map(({ key, arm }, index) => {
    const source = properties[index] as T.Node;
    const written = key === undefined ? t.identifier(nextOperand()) : literal(key);
    if (arm !== undefined)
      return { key, written, source, outcome: { arm: arms[arm] as PlacedArm, payload: [value()] } };
    const called = locatedAt(source, t.callExpression(t.identifier(nextOperand()), [value()]));
    return {
      key,
      written,
      source,
      outcome: { value: putCommentsBefore(called, commentsOn(source)) },
    };
  });
  const { tags } = detail;
  const tag =
    detail.field === undefined ? subject : keep("tag", field(value(), detail.field, "?."));

  if (!tags) {
    const keys = entries.map(({ written }) => written);
    const tested = keep(
      "arm",
      callRuntime(layout, names, "pick", [value(), t.identifier(tag), ...keys]),
    );
    const branches = entries.map(({ source, outcome }, index) => ({
      tests: index < entries.length - 1 ? [locatedAt(source, literal(index))] : [],
      outcome,
    }));
    return { constants, tested, branches };
  }

  const branches = entries.flatMap(({ key, source, outcome }, index) =>
    key === "_"
      ? []
      : { tests: (tags[index] ?? []).map((one) => locatedAt(source, literal(one))), outcome },
  );
  const keys = keysInOrder(entries.map(({ key }) => key as string));
  const otherwise: Outcome = entries.find(({ key }) => key === "_")?.outcome ?? {
    failure: callRuntime(layout, names, "unmatched", [value(), t.identifier(tag), ...keys]),
  };
  return { constants, tested: tag, branches: [...branches, { tests: [], outcome: otherwise }] };
}

export const matchTag: Kind<TagPlan> = {
  read,
  operands,
  asStatements(layout, sink, { names }) {
    const { constants, tested, branches } = choiceOf(layout, names);
    const writer = new SinkWriter(sink, names);
    const dispatch = t.switchStatement(t.identifier(tested), asCases(branches, layout, writer));
    const statements = [
      ...constants.map(([name, value]) => locatedAt(value, declareConst(name, value))),
      ...writer.labelled([locatedAt(layout.call, dispatch)]),
    ];
    putCommentsBefore(statements[0] as T.Statement, siteComments(layout));
    return statements;
  },
  asExpression(layout, temporaries, { names }) {
    const { constants, tested, branches } = choiceOf(layout, names);
    temporaries.push(...constants.map(([name]) => name));
    const chain = asConditionals(branches, () => t.identifier(tested), layout, names, temporaries);
    const steps = t.sequenceExpression([
      ...constants.map(([name, value]) => assign(name, value)),
      chain,
    ]);
    return putCommentsBefore(locatedAt(layout.call, steps), siteComments(layout));
  },
};
