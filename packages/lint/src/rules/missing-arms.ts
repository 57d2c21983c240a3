import { listOf } from "../arms/list.js";
import { anyMatch, keyOf, type Match } from "../arms/match.js";
import { type MissingArm, missingArmsOf } from "../arms/missing.js";
import { defineRule } from "../rule.js";
import { appendProperties } from "../tree/edits.js";
import { wordOf } from "../tree/nodes.js";

/** An arm that throws fits any result type. It uses its parameters, for `noUnusedParameters`. */
function armText({ label, key, parameters }: MissingArm): string {
  const list = parameters.join(", ");
  const error = `new Error(${JSON.stringify(`TODO: ${label}`)})`;
  return `${key}: (${list}) => { throw ${list ? `Object.assign(${error}, { ${list} })` : error}; }`;
}

const otherHalf = new Map<string | undefined, string>([
  ["Ok", "Err"],
  ["Err", "Ok"],
  ["Some", "None"],
  ["None", "Some"],
]);

/** All that syntax shows: one half of a Result or an Option, with nothing beside it. */
function missingHalf({ kind, arms: { properties } }: Match): string | undefined {
  const [only] = properties;
  return kind === "variant" && only && properties.length === 1
    ? otherHalf.get(keyOf(only))
    : undefined;
}

export const missingArms = defineRule({
  description: "Report a match that lacks cases, and write them",
  messages: {
    missing: "This match has no arm for {{cases}}.",
    write: "Write the missing arms.",
  },
  withoutTypes: "finds only a match() with one half of a Result or an Option",
  create: (file, report) => ({
    CallExpression(call) {
      const match = anyMatch(file, call);
      if (!match) return;
      const missing = file.ask((types) => missingArmsOf(file, types, match));
      const labels = missing?.map(({ label }) => label) ?? [missingHalf(match) ?? []].flat();
      if (labels.length === 0) return;
      const edits = missing && appendProperties(file.source, match.arms, missing.map(armText));
      report({
        at: wordOf(call),
        message: "missing",
        data: { cases: listOf(labels) },
        suggestions: [edits && { message: "write", edits }],
      });
    },
  }),
});
