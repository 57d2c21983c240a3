// Names for temporaries that clash with nothing in the file. Babel's own generator searches from 1
// on every call, which is quadratic in the number of sites.
import type { NodePath } from "@babel/core";
import type * as T from "@babel/types";
import { definitionNames, forEachChild, isJsx, t, unwrap } from "./syntax.js";
import { ambientNames } from "./type-scopes.js";

export class Names {
  fileHasJsx = false;
  /** By export: the names under which the output imports from the runtime. */
  readonly imports = new Map<string, string>();
  private readonly taken = new Set<string>();
  private readonly ambient = new Set<string>();
  /** The names that functions and classes take: in the file, and in each outermost function. */
  private readonly definitions = new Map<T.Node | undefined, Set<string>>();
  private readonly written = new Map<string, string>();
  private readonly counts = new Map<string, number>();
  private readonly scope: NodePath["scope"];

  constructor(program: NodePath<T.Program>) {
    this.scope = program.scope;
    const collect = (node: T.Node, outermost?: T.Node): void => {
      if (node.type === "Identifier" || node.type === "JSXIdentifier") this.taken.add(node.name);
      for (const name of ambientNames(node)) this.ambient.add(name);
      for (const name of definitionNames(node)) {
        for (const area of [undefined, outermost])
          this.definitions.set(area, (this.definitions.get(area) ?? new Set<string>()).add(name));
      }
      this.fileHasJsx ||= isJsx(node);
      const area = outermost ?? (t.isFunction(node) ? node : undefined);
      forEachChild(node, (child) => collect(child, area));
    };
    collect(program.node);
  }

  /** Whether the file reads this name anywhere without declaring it. */
  isGlobal(name: string): boolean {
    return this.scope.hasGlobal(name) || this.ambient.has(name);
  }

  isImported(name: string): boolean {
    return this.scope.getOwnBinding(name)?.kind === "module";
  }

  /** Whether a function or a class takes this name: in `area`, an outermost function, or in the file. */
  isTakenByDefinition(name: string, area: T.Node | undefined): boolean {
    return this.definitions.get(area)?.has(name) ?? false;
  }

  /** `_patterns` for `$patterns`, and the same each time. */
  forImport(name: string): string {
    const local = this.imports.get(name) ?? this.fresh(name.slice(1));
    this.imports.set(name, local);
    return local;
  }

  /** A fresh name to stand in for one of the user's. */
  replacing(name: string): string {
    const fresh = this.fresh(name);
    this.written.set(fresh, this.asWritten(name));
    return fresh;
  }

  /** Undoes `replacing`. */
  asWritten(name: string): string {
    return this.written.get(name) ?? name;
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
