export const compilerNames = { babel: "Babel", swc: "SWC" } as const;
export type Compiler = keyof typeof compilerNames;

export const methodsValues = ["guard", "assume", "skip"] as const;
export type Methods = (typeof methodsValues)[number];

/** Everything that decides the output, and so everything that a link holds. */
export interface Settings {
  source: string;
  compiler: Compiler;
  methods: Methods;
}

export function isCompiler(value: unknown): value is Compiler {
  return typeof value === "string" && Object.hasOwn(compilerNames, value);
}

export function isMethods(value: unknown): value is Methods {
  return methodsValues.includes(value as Methods);
}

export function isSettings(value: unknown): value is Settings {
  const { source, compiler, methods }: Partial<Record<string, unknown>> = Object(value);
  return typeof source === "string" && isCompiler(compiler) && isMethods(methods);
}
