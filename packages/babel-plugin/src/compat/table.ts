// Faults of the tools that run after us, which our output could set off. Each row says when, and
// the code that steps around a fault asks for its row by name.
//
// tests/conformance/compat.test.ts shows each fault without us, and so fails once it is mended.
import type * as T from "@babel/types";
import type { ArmFacts } from "../model/arm.js";
import type { Reading } from "../model/site.js";
import type { Names } from "../tree/names.js";
import {
  holds,
  holdsInOwnCode,
  isAnonymousDefinition,
  isLabelledBlock,
  isVar,
  t,
} from "../tree/syntax.js";
import { hasRestThatShadowsConstant } from "./regenerator.js";
import { isComponentOrHook } from "./ui-code.js";

interface Fault {
  /** The tool, and the newest version that is known to have the fault. */
  tool: string;
  /** What goes wrong without the workaround: a conformance fixture, or a test under tests/. */
  fixture: string;
  appliesTo(...args: never[]): boolean;
}

/** What JSX is commonly compiled to call. A factory of another name is imported. */
const jsxFactories = ["React", "Fragment", "createElement", "h", "jsx"];

function returnsAnonymous(node: T.Node): boolean {
  return node.type === "ReturnStatement" && !!node.argument && isAnonymousDefinition(node.argument);
}

export const compat = {
  /**
   * A block's `const` becomes a `var` of its function, and a clash is settled by renaming one side.
   * That shows where a function or a class takes the name. A parameter property does not stop it.
   */
  renamesDefinition: {
    tool: "Babel 7.29, to ES5",
    fixture: "lowering/names-in-merged-scopes",
    appliesTo: (name: string, area: T.Node | undefined, names: Names): boolean =>
      names.isTakenByDefinition(name, area),
  },
  /** The same renaming misses the calls that JSX makes without spelling them. */
  renamesJsxFactory: {
    tool: "Babel 7.29, to ES5",
    fixture: "lowering/jsx-pragma",
    appliesTo: (name: string, names: Names): boolean =>
      names.fileHasJsx && (jsxFactories.includes(name) || names.isImported(name)),
  },
  /** At a classic script's top level, that `var` is a global, and may overwrite `location`. */
  leaksGlobal: {
    tool: "Babel 7.29, to ES5",
    fixture: "lowering/scripts-keep-their-globals",
    appliesTo: (isClassicScript: boolean, area: T.Node | undefined): boolean =>
      isClassicScript && !area,
  },
  /** A loop's body moves into a function once a closure captures one of its names. Its `var` is lost. */
  losesVarInLoop: {
    tool: "SWC 1.16, to ES5",
    fixture: "lowering/var-in-a-loop-with-a-closure",
    appliesTo: ({ body }: T.Loop): boolean => holdsInOwnCode(body, isVar),
  },
  /** In such a body, `a: { break a; }` is taken for a jump out of the loop, unless a `switch` holds it. */
  breaksLabelInLoop: {
    tool: "SWC 1.16, to ES5",
    fixture: "lowering/labelled-block-in-a-loop",
    appliesTo: (body: T.Node): boolean => holds(body, isLabelledBlock),
  },
  /** In such a body, `return () => …` becomes `return { v: () => … }`, which names the function. */
  namesReturnedFunction: {
    tool: "Babel 7.29, to ES5",
    fixture: "lowering/loop-that-returns-a-function",
    appliesTo: (body: T.Node): boolean => holdsInOwnCode(body, returnsAnonymous),
  },
  /** A class or an enum becomes a function, and so such a closure if it uses the loop's temporary. */
  makesClosure: {
    tool: "Babel 7.29, to ES5",
    fixture: "lowering/enums-and-classes-in-a-loop",
    appliesTo: (node: T.Node): boolean => t.isClass(node) || node.type === "TSEnumDeclaration",
  },
  /** Where a conditional yields, each branch is assigned to a variable, which names a function. */
  namesBranch: {
    tool: "Babel 7.29, to ES5",
    fixture: "lowering/function-from-a-chain-that-yields",
    appliesTo: (branch: T.Node): boolean => isAnonymousDefinition(branch),
  },
  /** Strict code cannot `delete` that variable. */
  deletesVariable: {
    tool: "Babel 7.29, to ES5",
    fixture: "lowering/deleted-site",
    appliesTo: (node: T.Node): node is T.UnaryExpression =>
      t.isUnaryExpression(node, { operator: "delete" }),
  },
  /** Directly in a `case`, the temporary for a parameter's default is declared out of its reach. */
  misplacesTemporary: {
    tool: "Babel 7.29, for React Native",
    fixture: "lowering/default-in-a-case",
    appliesTo: (facts: ArmFacts): boolean => facts.hasCodeInPattern,
  },
  /**
   * For each declaration in a generator, one more variable of every name declared so far is
   * forgotten. Once its own is gone, an outer one goes, which a `let` of that name then overwrites.
   */
  forgetsOuterVariable: {
    tool: "Babel 7.29, to ES5",
    fixture: "lowering/generator-shadows-a-name",
    appliesTo: (fn: T.Function): boolean => !!fn.generator,
  },
  /** Filling a generator's rest parameter is taken for a write to an outer constant of its name. */
  takesRestForConstant: {
    tool: "Babel 7.29, to ES5",
    fixture: "lowering/rest-parameter-shadows-a-constant",
    appliesTo: hasRestThatShadowsConstant,
  },
  /** In TypeScript, `a ? (b, [...c, d = e]) : f` is first read as an arrow's parameters, and refused. */
  misreadsArray: {
    tool: "esbuild 0.28",
    fixture: "lowering/array-like-a-pattern",
    appliesTo: (facts: ArmFacts): boolean => facts.hasAssignmentAfterSpread,
  },
  /** A function called on the spot is merged into its caller, whose variables and labels it then shares. */
  mergesCalledFunction: {
    tool: "SWC 1.16, minifying",
    fixture: "lowering/label-in-a-called-arm",
    appliesTo: ({ hasClosure, hasFragileName, labels }: ArmFacts): boolean =>
      hasClosure || hasFragileName || labels.size > 0,
  },
  /** A bare `_result = …` is moved past a destructuring, even one whose default reads it. */
  movesAssignment: {
    tool: "SWC 1.16, minifying",
    fixture: "lowering/site-without-a-choice",
    appliesTo: (reading: Reading): boolean => reading.hasNoChoice,
  },
  /** A label is dropped with the statement that it stands on, unless that is a block. */
  dropsLabel: {
    tool: "SWC 1.16, minifying",
    fixture: "arms/return-under-a-label",
    appliesTo: (labelled: T.Statement): boolean => labelled.type !== "BlockStatement",
  },
  /** A plain `break` under a label is left behind when its `switch` is removed. */
  strandsBreak: {
    tool: "SWC 1.16, minifying",
    fixture: "arms/return-under-a-label",
    appliesTo: (node: T.Node): boolean => node.type === "LabeledStatement",
  },
  /** In `<p>{a ? b : c}</p>`, `a` is cached. If it assigns our temporary, `b` sees an old value. */
  cachesCondition: {
    tool: "Solid 1.9",
    fixture: "toolchains/solid.e2e.test.ts",
    appliesTo: (node: T.Node): boolean => t.isJSXElement(node) || t.isJSXFragment(node),
  },
  /**
   * A component with, say, a conditional inside `try` is not optimised. And `function Label(job)`
   * counts as a component only once its JSX is no longer inside an arm.
   */
  givesUpOnComponent: {
    tool: "React Compiler 1.0",
    fixture: "toolchains/react-compiler.test.ts",
    appliesTo: isComponentOrHook,
  },
} satisfies Record<string, Fault>;
