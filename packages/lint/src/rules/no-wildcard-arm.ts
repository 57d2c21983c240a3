import type { ArmPattern } from "../../../syntax/src/pattern/model.js";
import { unreachableArms } from "../../../syntax/src/pattern/unreachable.js";
import { listOf } from "../arms/list.js";
import { anyMatch, armNamed, isGeneric, keyOf, type Match, subjectMembers } from "../arms/match.js";
import { constantsOf, patternArms } from "../arms/patterns.js";
import { keyLikeTheOthers, remainingTags } from "../arms/remaining.js";
import type { File } from "../file.js";
import { defineRule } from "../rule.js";
import type { Edit } from "../tree/context.js";
import { gapBefore, keyText, removeProperty, replace } from "../tree/edits.js";
import { isIdentifier } from "../tree/names.js";
import { isFunction, type Property, unwrap } from "../tree/nodes.js";
import type { Types } from "../types/types.js";
import { isValue, variantsOf } from "../types/values.js";

interface Hidden {
  names: string[];
  edit: Edit | undefined;
}

/** Results, Options and booleans never gain a case. */
const fixedCases = new Set(["Ok", "Err", "Some", "None", "true", "false", "null", "undefined"]);

const canGrow = (cases: (string | undefined)[]): boolean =>
  cases.some((name) => name !== "_" && !fixedCases.has(name ?? ""));

/** What follows the key in each copy of the arm, unless a copy would get other arguments. */
function copyOf(file: File, match: Match, arm: Property, copies: number): string | undefined {
  const value = unwrap(arm.value);
  const asWritten = file.source.text.slice(arm.key.range[1], arm.range[1]);
  if (arm.computed || arm.kind !== "init") return undefined;
  if (isFunction(value)) {
    // `matchTag` narrows the value for each copy, which the body may not allow for.
    return value.params.length === 0 || (match.kind === "tag" && copies === 1)
      ? asWritten
      : undefined;
  }
  if (value.type !== "Identifier") return undefined;
  return match.kind === "tag" ? `: ${value.name}` : `: () => ${value.name}()`;
}

function hiddenTags(file: File, types: Types, match: Match, arm: Property): Hidden | undefined {
  const remaining = remainingTags(types, match);
  if (!remaining || remaining.isOpen || subjectMembers(types, match).length === 0) return undefined;
  const { names } = remaining;
  if (!canGrow([...names, ...match.arms.properties.map(keyOf)])) return undefined;
  const copy = copyOf(file, match, arm, names.length);
  const arms = names.map((name) => keyLikeTheOthers(types, file.source, match, name) + copy);
  const text = arms.join(`,${gapBefore(file.source, arm)}`);
  return { names, edit: copy === undefined ? undefined : replace(arm, text) };
}

function hiddenPatterns(file: File, types: Types, match: Match, arm: Property): Hidden | undefined {
  const members = subjectMembers(types, match);
  const constants = constantsOf(file, match);
  const others = patternArms(file, match).filter((one) => one?.property !== arm);
  if (!constants || !others.every((one) => !!one)) return undefined;
  const { names: all, isOpen } = variantsOf(types, members);
  if (isOpen || isGeneric(types, match)) return undefined;
  if (!canGrow(all) || !members.every((one) => isValue(types, one))) return undefined;

  const variants = all.map(
    (name): ArmPattern => ({
      pattern: { type: "variant", name, items: { before: [], after: [] } },
      bindings: [],
      guarded: false,
    }),
  );
  const covered = new Set(unreachableArms([...others, ...variants]).map((one) => one.arm));
  const names = all.filter((_, index) => !covered.has(others.length + index));
  const key = names
    .map((name) => (/^[A-Z]/.test(name) && !constants.has(name) ? name : `${name}(..)`))
    .join(" | ");
  const canRename = names.every(isIdentifier) && !arm.shorthand && !armNamed(match, key);
  const edit = replace(arm.key, arm.computed ? JSON.stringify(key) : keyText(key));
  return { names, edit: canRename ? edit : undefined };
}

export const noWildcardArm = defineRule({
  description: "Report a _ arm that would hide a new variant",
  messages: {
    hides: "`_` stands for {{cases}}, and would hide a new variant too.",
    wouldHide: "`_` would hide a new variant.",
    spell: "Spell the variants out.",
    remove: "Remove the arm, which no variant needs.",
  },
  withoutTypes: "sees only the function match(), and cannot spell variants out",
  create: (file, report) => ({
    CallExpression(call) {
      const match = anyMatch(file, call);
      const arm = match && armNamed(match, "_");
      if (!match || !arm) return;
      const find = match.kind === "pattern" ? hiddenPatterns : hiddenTags;
      const answer = file.ask((types) => ({ hidden: find(file, types, match, arm) }));
      if (!answer && match.kind === "variant" && canGrow(match.arms.properties.map(keyOf))) {
        report({ at: arm.key, message: "wouldHide" });
      }
      if (!answer?.hidden) return;
      const { names, edit } = answer.hidden;
      if (names.length === 0) {
        const edits = [removeProperty(file.source, arm)];
        report({ at: arm.key, message: "wouldHide", suggestions: [{ message: "remove", edits }] });
        return;
      }
      report({
        at: arm.key,
        message: "hides",
        data: { cases: listOf(names) },
        suggestions: [edit && { message: "spell", edits: [edit] }],
      });
    },
  }),
});
