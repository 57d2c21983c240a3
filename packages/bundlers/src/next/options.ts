/** The compiler's options, as in `rusty-enum/babel`. */
export interface Options {
  /** For `x.match({…})`: `"guard"` (default) checks the receiver, `"assume"` trusts it. */
  methods?: "guard" | "assume" | "skip";
  /** Your own modules that re-export `match` or `ifLet`. */
  importSources?: string[];
  /** Print each site that is not compiled, and why. */
  report?: boolean;
}

/** How Next names the wasm in `experimental.swcPlugins`. */
export const pluginName = "rusty-enum/swc";
