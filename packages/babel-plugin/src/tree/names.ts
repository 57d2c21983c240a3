// Names for temporaries that clash with nothing in the file. Babel's own generator searches from 1
// on every call, which is quadratic in the number of sites.
import type { NodePath } from "@babel/core";
import type * as T from "@babel/types";
import { forEachChild, unwrap } from "./syntax.js";

export class Names {
  private readonly taken = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly scope: NodePath["scope"];

  constructor(program: NodePath<T.Program>) {
    this.scope = program.scope;
    const collect = (node: T.Node): void => {
      if (node.type === "Identifier" || node.type === "JSXIdentifier") this.taken.add(node.name);
      forEachChild(node, collect);
    };
    collect(program.node);
  }

  /** Whether the file reads this name anywhere without declaring it. */
  isGlobal(name: string): boolean {
    return this.scope.hasGlobal(name);
  }

  fresh(hint: string): string {
    const stem = `_${hint.replace(/^_+|\d+$/g, "") || "value"}`;
    for (let count = (this.counts.get(stem) ?? 0) + 1; ; count++) {
      const name = count === 1 ? stem : `${stem}${count}`;
      if (this.taken.has(name) || this.scope.hasUid(name)) continue;
      this.counts.set(stem, count);
      return name;
    }
  }

  /** A fresh name that recalls the expression it will hold: `_job` for `this.job`. */
  freshFor(expression: T.Node): string {
    const node = unwrap(expression);
    const named = node.type === "MemberExpression" && !node.computed ? node.property : node;
    if (named.type === "ThisExpression") return this.fresh("this");
    return this.fresh(named.type === "Identifier" ? named.name : "value");
  }
}
