// What the shared phases need from each kind of site.
import type * as T from "@babel/types";
import type { SiteKind } from "../../../syntax/src/kinds.js";
import type { Reason } from "../../../syntax/src/reasons.js";
import type { Arm } from "../decide/read-arms.js";
import type { Sink } from "../emit/sink.js";
import type { Plan } from "../place/plan.js";
import type { Names } from "../tree/names.js";
import type { Call, Slot } from "../tree/syntax.js";
import type { Bindings } from "./bindings.js";

export interface BodyContext {
  /** The sites that are still to be compiled. */
  sites: Map<T.Node, Site>;
  names: Names;
  bindings: Bindings;
}

/**
 * For a kind whose one arm is a whole function, with a `this` of its own. Such a site needs no
 * temporaries: it is inlined where it is returned, and is a call of that function elsewhere.
 */
export interface BodyRules {
  /** What keeps the function from being rewritten. */
  hazard(arm: Arm): Reason | undefined;
  /** Rewrites the function in place, before the site is planned. A second call does nothing. */
  rewrite(site: Site, context: BodyContext): void;
  canInline(plan: Plan, isInConstructor: boolean): boolean;
}

export interface KindModule {
  body?: BodyRules;
  /** The functions that the call is given, or why they cannot be compiled. */
  readArms(call: Call): Arm[] | Reason;
  /** The operand that the call evaluates before any arm runs. */
  subject(call: Call): Slot<T.Expression>;
  /** What a function of the site's own is given, if not the whole subject. */
  subjectParts?(call: Call): Slot<T.Expression>[];
  /** How many tests in a row a chain of conditionals would make, if not one for each arm. */
  chainLength?(arms: Arm[]): number;
  /** Whether one arm runs whatever the subject is, if that can be so without a lone `_`. */
  hasNoChoice?(call: Call, arms: Arm[]): boolean;
  /** The site as statements that hand its value to `sink`. */
  asStatements(plan: Plan, sink: Sink, names: Names): T.Statement[];
  /** The site as an expression. Its temporaries go into `temporaries`, for the caller to declare. */
  asExpression(plan: Plan, names: Names, temporaries: string[]): T.Expression;
}

/** A call that will be compiled. */
export interface Site {
  kind: SiteKind;
  module: KindModule;
  call: Call;
  arms: Arm[];
  guarded: boolean;
  /** A function that its inlined arms cannot end up outside of, if there is one. */
  area: T.Node | undefined;
  /** In a loop with a `var` or a labelled block, which SWC's ES5 gets wrong if it wraps the body. */
  isInFragileLoop: boolean;
  /** It must be compiled in a function of its own, as in the places that ui-code.ts finds. */
  standsApart: boolean;
}
