// What the code around a site means for its output.
import type * as T from "@babel/types";
import { compat } from "../compat/table.js";
import type { Site } from "../model/site.js";
import type { Names } from "../tree/names.js";
import { isAnnotation, isWrapper, t } from "../tree/syntax.js";

export interface Surroundings {
  names: Names;
  /** A function that the site's inlined arms cannot end up outside of, if there is one. */
  area: T.Node | undefined;
  /** In a constructor, or inside one, where evaluating `this` may throw. */
  isInConstructor: boolean;
  /** In a loop that ES5 gets wrong once a closure captures a name of its body. */
  isInFragileLoop: boolean;
  /** The tools that run next must still see one call here. */
  needsOwnFunction: boolean;
  isPure: boolean;
}

/** Whether ES5 could go wrong if this name moved from an arm into the function around it. */
export function clashes(name: string, { names, area }: Surroundings): boolean {
  return (
    compat.renamesDefinition.appliesTo(name, area, names) ||
    compat.renamesJsxFactory.appliesTo(name, names)
  );
}

function isFragile(loop: T.Loop): boolean {
  return (
    compat.losesVarInLoop.appliesTo(loop) ||
    compat.breaksLabelInLoop.appliesTo(loop.body) ||
    compat.namesReturnedFunction.appliesTo(loop.body)
  );
}

/** Babel hangs a comment on the outermost node that starts after it. */
function isAnnotated({ call, ancestors }: Site): boolean {
  return ancestors.some(
    (node) => node.start === call.start && !!node.leadingComments?.some(isAnnotation),
  );
}

/** Remembers its answer for each loop and function, which many sites may share. */
export class Surveyor {
  private readonly answers = new Map<T.Node, boolean>();

  constructor(
    private readonly names: Names,
    private readonly isClassicScript: boolean,
  ) {}

  /** `arms` are the functions that compiling may take away. */
  around(site: Site, arms: Set<T.Node>): Surroundings {
    const nodes = site.ancestors.filter((node) => !isWrapper(node));
    const outermost = nodes.findLast((node) => t.isFunction(node));
    const area = outermost && !arms.has(outermost) ? outermost : undefined;
    const isInUiCode = nodes.some((node, index) =>
      t.isFunction(node)
        ? this.once(node, () => compat.givesUpOnComponent.appliesTo(node, nodes[index + 1]))
        : compat.cachesCondition.appliesTo(node),
    );
    return {
      names: this.names,
      area,
      isInConstructor: nodes.some((node) => t.isClassMethod(node, { kind: "constructor" })),
      isInFragileLoop: nodes.some(
        (node) => t.isLoop(node) && this.once(node, () => isFragile(node)),
      ),
      needsOwnFunction: isInUiCode || compat.leaksGlobal.appliesTo(this.isClassicScript, area),
      isPure: isAnnotated(site),
    };
  }

  private once(node: T.Node, ask: () => boolean): boolean {
    const answer = this.answers.get(node) ?? ask();
    this.answers.set(node, answer);
    return answer;
  }
}
