import type { Pattern } from "../../../syntax/src/pattern/model.js";
import { unreachableArms } from "../../../syntax/src/pattern/unreachable.js";
import { listOf } from "../arms/list.js";
import { functionMatch } from "../arms/match.js";
import { type PatternArm, partsOf, patternArms } from "../arms/patterns.js";
import { defineRule } from "../rule.js";
import { gapBefore, insert, removeProperty } from "../tree/edits.js";

/** After a spread, a computed key or a key given twice, the order of the arms is not as written. */
function leadingArms(arms: (PatternArm | undefined)[]): PatternArm[] {
  const byKey = new Map<string, PatternArm>();
  for (const arm of arms) {
    if (!arm || byKey.has(arm.key)) break;
    byKey.set(arm.key, arm);
  }
  return [...byKey.values()];
}

const hasRange = (pattern: Pattern): boolean =>
  pattern.type === "range" || partsOf(pattern).some(hasRange);

const isCatchAll = ({ pattern, guarded }: PatternArm): boolean =>
  !guarded && (pattern.type === "wildcard" || (pattern.type === "binding" && !pattern.pattern));

/** To the types a range covers nothing, and every other arm narrows a catch-all's binding. */
function typesNeed(arm: PatternArm, hiders: PatternArm[], all: PatternArm[]): boolean {
  if (arm.guarded || isCatchAll(arm) || hasRange(arm.pattern)) return false;
  const catchAll = all.find(isCatchAll);
  if (!catchAll) return hiders.some(({ pattern }) => hasRange(pattern));
  return catchAll.bindings.length > 0 && hiders.includes(catchAll);
}

export const noUnreachableArm = defineRule({
  description: "Report an arm of matchPattern that earlier arms cover",
  messages: {
    unreachable: "This arm never runs: its values go to {{hiders}}.",
    remove: "Remove the arm.",
    move: "Move it above `{{hider}}`.",
  },
  create: (file, report) => ({
    CallExpression(call) {
      const match = functionMatch(file, call);
      if (match?.kind !== "pattern") return;
      const { source } = file;
      const arms = leadingArms(patternArms(file, match));
      for (const { arm: index, hiddenBy } of unreachableArms(arms)) {
        const arm = arms[index] as PatternArm;
        const hiders = hiddenBy.map((at) => arms[at] as PatternArm);
        const [first] = hiders as [PatternArm];
        const removal = removeProperty(source, arm.property);
        const moved = `${source.getText(arm.property)},${gapBefore(source, first.property)}`;
        const movingHelps = unreachableArms([arm, ...hiders]).length === 0;
        report({
          at: arm.property.key,
          message: "unreachable",
          data: { hiders: listOf(hiders.map(({ key }) => key)) },
          suggestions: [
            !typesNeed(arm, hiders, arms) && { message: "remove", edits: [removal] },
            movingHelps && {
              message: "move",
              data: { hider: first.key },
              edits: [insert(first.property.range[0], moved), removal],
            },
          ],
        });
      }
    },
  }),
});
