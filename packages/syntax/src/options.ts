/** Options that every entry point takes. */
export interface Options {
  /**
   * What to do with `x.match({…})`: check that `x` is ours (`"guard"`, the default), take your
   * word for it (`"assume"`), or leave the call alone (`"skip"`).
   */
  methods?: "guard" | "assume" | "skip";
  /** Modules that re-export the runtime, spelt as your imports spell them. */
  importSources?: string[];
  /**
   * `true` warns about each site left to the runtime, with its place and the reason. `"data"`
   * prints nothing and puts the list in the compiler's result, for tools to read.
   */
  report?: boolean | "data";
}

const optionNames = ["methods", "importSources", "report"];
const methodModes: unknown[] = ["guard", "assume", "skip"];

export function invalidOption(name: string, expected: string, got: unknown): Error {
  return new Error(`rusty-enum: option "${name}" must be ${expected}, got ${JSON.stringify(got)}.`);
}

/** Checks the options and fills in defaults. `extraNames` are the host's own options. */
export function readOptions(raw: unknown = {}, extraNames: string[] = []): Required<Options> {
  if (typeof raw !== "object" || raw === null || Array.isArray(raw)) {
    throw new Error(`rusty-enum: options must be an object, got ${JSON.stringify(raw)}.`);
  }
  const valid = [...optionNames, ...extraNames];
  const unknown = Object.keys(raw).find((name) => !valid.includes(name));
  if (unknown !== undefined) {
    throw new Error(`rusty-enum: unknown option "${unknown}". Valid options: ${valid.join(", ")}.`);
  }

  const { methods = "guard", importSources = [], report = false }: Options = raw;
  if (!methodModes.includes(methods)) {
    throw invalidOption("methods", '"guard", "assume" or "skip"', methods);
  }
  if (!Array.isArray(importSources) || importSources.some((name) => typeof name !== "string")) {
    throw invalidOption("importSources", "an array of module names", importSources);
  }
  if (typeof report !== "boolean" && report !== "data")
    throw invalidOption("report", 'true, false or "data"', report);
  return { methods, importSources, report };
}

/** `"assume"` vouches for the user's own calls, not for those of their dependencies. */
export function optionsForFile(options: Required<Options>, filename: string): Required<Options> {
  const isDependency = /(^|[\\/])node_modules[\\/]/.test(filename);
  return isDependency && options.methods === "assume" ? { ...options, methods: "guard" } : options;
}
