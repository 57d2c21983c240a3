import type * as T from "@babel/types";
import type { SiteKind } from "../../../syntax/src/kinds.js";
import type { Reason } from "../../../syntax/src/reasons.js";
import type { Call } from "../tree/syntax.js";
import type { Arm } from "./arm.js";

/** A call that is spelt as one of ours. */
export interface Site {
  kind: SiteKind;
  call: Call;
  /** The word that marks it, such as `match`: where reports point. */
  word: T.Node;
  /** Its function has our name, but comes from a module that is not known to be the runtime. */
  isForeign: boolean;
  /** Its function comes by `import` from rusty-enum itself, so the output can import from there too. */
  isImportedDirectly: boolean;
  /** Whether a method's receiver is provably one of our values. */
  receiverIsOurs: boolean;
  /** From the call itself outwards. */
  ancestors: T.Node[];
}

/** A likely mistake in a site, whether or not that compiles. */
export interface Warning {
  at: T.Node;
  message: string;
}

/** What a kind of site has read from a call. */
export interface Reading<Detail = unknown> {
  arms: Arm[];
  /** The parts of the call that compiling removes, whose comments move to the output. */
  dropped: T.Node[];
  /** The most tests in a row that a chain of conditionals would make. */
  chainLength: number;
  /** One arm runs whatever the subject is. */
  hasNoChoice: boolean;
  /** For a site whose one arm is a whole function body, with a `this` of its own. */
  body?: {
    /** What keeps it from being compiled, beside the hazards that all arms share. */
    hazard: Reason | undefined;
    /** Whether it can stand in place of a `return`, rather than be called. */
    fitsInline: boolean;
  };
  /**
   * The runtime's export that has all the members which the output reads. Reading them from the
   * site's own function would keep that, and all that it needs, in the bundle.
   */
  support?: string;
  /** What only this kind's writers read. */
  detail: Detail;
}
