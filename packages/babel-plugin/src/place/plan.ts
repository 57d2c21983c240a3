// Chooses how a compiled site is written where it stands: which arms are inlined and which stay
// functions, and what needs a temporary. It changes no AST.
import { type Arm, type ArmFunction, parametersOf } from "../decide/read-arms.js";
import type { Site } from "../sites/site.js";
import type { Names } from "../tree/names.js";
import { unwrap } from "../tree/syntax.js";
import { type ArmFacts, armFacts } from "./arm-facts.js";

export interface PlannedArm extends Arm {
  facts: ArmFacts;
  inline: boolean;
}

export interface Plan extends Site {
  arms: PlannedArm[];
  /** The subject is a variable that can be read again instead of being kept in a temporary. */
  rereadsSubject: boolean;
}

/** A chain nests once for each arm, and the tools that run next recurse over it. */
const maxChainArms = 64;

function canInline({ variant, fn }: Arm, facts: ArmFacts): boolean {
  return !facts.needsFunction && (variant !== undefined || parametersOf(fn).length === 0);
}

/** `{ log(); return x; }` can be written `(log(), x)`. */
function isExpressionLike({ body }: ArmFunction): boolean {
  if (body.type !== "BlockStatement") return true;
  return body.body.every(
    ({ type }, index) =>
      type === "ExpressionStatement" ||
      (type === "ReturnStatement" && index === body.body.length - 1),
  );
}

/** A destructuring can run a getter, which could reassign the subject before the next read. */
function readsPayloadAtOnce({ fn }: Arm): boolean {
  return parametersOf(fn)
    .slice(0, -1)
    .every(({ type }) => type === "Identifier");
}

function plan(site: Site, names: Names, fits: (arm: Arm, facts: ArmFacts) => boolean): Plan {
  const arms = site.arms.map((arm) => {
    const facts = armFacts(arm.fn);
    // SWC's ES5 wraps a loop's body if a closure captures one of its names. An inlined
    // `(n) => () => n` would be such a closure, and any local may get the loop's `var` renamed.
    const breaksLoop = site.isInFragileLoop && facts.locals.size > 0;
    return { ...arm, facts, inline: canInline(arm, facts) && !breaksLoop && fits(arm, facts) };
  });
  const subject = unwrap(site.module.subject(site.call).node);
  const rereadsSubject =
    site.kind === "method" &&
    subject.type === "Identifier" &&
    !names.isGlobal(subject.name) &&
    arms.every((arm) => !arm.facts.declared.has(subject.name) && readsPayloadAtOnce(arm));
  return { ...site, arms, rereadsSubject };
}

/** `labels` are those around the site, which an inlined arm must not declare again. */
export function planSwitch(site: Site, names: Names, labels: string[]): Plan {
  return plan(
    site,
    names,
    (_, facts) =>
      !labels.some((label) => facts.labels.has(label)) &&
      ![...facts.locals].some((name) => names.isReserved(name, site.area)),
  );
}

/** `repeats`: the site is in a loop's head, where all rounds share the same temporaries. */
export function planChain(site: Site, names: Names, repeats: boolean): Plan {
  return plan(site, names, ({ fn }, facts) => {
    const { parameterNames, pinned, hasClosure, hasJsx } = facts;
    const sharesCaptured = repeats && hasClosure && parameterNames.length > 0;
    const tripsNextTool = (hasClosure && facts.hasCodeInPattern) || facts.hasAssignmentAfterSpread;
    const mustKeep = (name: string) =>
      pinned.has(name) || (hasJsx && names.isReserved(name, site.area));
    return (
      isExpressionLike(fn) && !sharesCaptured && !tripsNextTool && !parameterNames.some(mustKeep)
    );
  });
}

export function isTooLongForChain(site: Site): boolean {
  return (site.module.chainLength?.(site.arms) ?? site.arms.length) > maxChainArms;
}

/**
 * Whether one arm runs whatever the subject is. A `switch` then comes to a bare `_result = …`, which
 * SWC's minifier moves past a destructuring, even one whose default reads it.
 */
export function hasNoChoice({ module, call, arms }: Site): boolean {
  return module.hasNoChoice?.(call, arms) ?? arms.every(({ variant }) => variant === undefined);
}

/** Whether a `switch` would inline an arm that a conditional chain has to call. */
export function wantsStatement(site: Site): boolean {
  return (
    isTooLongForChain(site) ||
    site.arms.some((arm) => !isExpressionLike(arm.fn) && canInline(arm, armFacts(arm.fn)))
  );
}

/** Whether each arm can assign to `name` itself, unseen by the rest of that arm. */
export function canAssignInArms({ arms }: Plan, name: string): boolean {
  return arms.every(
    ({ inline, facts }) => !inline || !(facts.declared.has(name) || facts.runsAfterReturn),
  );
}
