import type * as T from "@babel/types";
import type { SiteKind } from "../../../syntax/src/kinds.js";
import type { KeptReason, Reason } from "../../../syntax/src/reasons.js";
import type { Call } from "../tree/syntax.js";
import type { Arm } from "./arm.js";
import type { Site, Warning } from "./site.js";

export interface PlannedArm extends Arm {
  /** Why it stays a function if its site becomes statements, and if that becomes an expression. */
  keptInStatements: KeptReason | undefined;
  keptInExpression: KeptReason | undefined;
  /** A closure may hold one of its parameters, which the rounds of a loop's head must not share. */
  mayCaptureParameter: boolean;
  /** The names that it gives up for fresh ones when it is inlined as statements. */
  renamed: string[];
  reassignsParameter: boolean;
  /** If it stays a function, it is called as `fn.call(void 0, …)`. */
  isCalledIndirectly: boolean;
  /** In a `case`, it stands in a block even if it declares nothing. */
  needsBlock: boolean;
}

interface Compiled<Detail> {
  kind: SiteKind;
  call: Call;
  /** The output checks its receiver, and keeps the original call for any other. */
  guarded: boolean;
  /** The export to read the runtime's members from, in place of the site's own function. */
  support: string | undefined;
  dropped: T.Node[];
  detail: Detail;
}

/** All that is decided about a site that compiles. It is made once, on the untouched tree. */
export interface Plan<Detail = unknown> extends Compiled<Detail> {
  arms: PlannedArm[];
  /** Its arm is a function body: it needs no temporaries, and only a `return` takes it inline. */
  isBody: boolean;
  /** It is compiled inside a function that is called on the spot. */
  needsOwnFunction: boolean;
  /** An annotation says that its call can be dropped, so the output must be one call too. */
  isPure: boolean;
  fitsStatements: boolean;
  fitsExpression: boolean;
  /** It is worth lifting into statements as a statement's whole value, and as a part of that. */
  liftsAsWhole: boolean;
  liftsAsPart: boolean;
  /** If the subject is a variable that no arm declares, it can be read again and need not be saved. */
  mayRereadSubject: boolean;
}

/** What became of a site. */
export type Verdict = { site: Site; warnings: Warning[] } & ({ plan: Plan } | { reason: Reason });

export interface PlacedArm extends PlannedArm {
  /** Why it stays a function here. Without a reason it is inlined. */
  kept: KeptReason | undefined;
}

/** The one of a plan's forms that suits the place where the site is met. Emitters write from this. */
export interface Layout<Detail = unknown> extends Compiled<Detail> {
  arms: PlacedArm[];
  rereadsSubject: boolean;
}

/** Where the value of a site that has become statements goes. */
export type Sink = "return" | "discard" | { variable: string };
