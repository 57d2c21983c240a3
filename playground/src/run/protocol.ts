/** What a program may import. */
export const importable = [
  "rusty-enum",
  "rusty-enum/schema",
  "zod",
  "react",
  "react/jsx-runtime",
  "react-dom/server",
] as const;
export type Importable = (typeof importable)[number];

/** Stands for a module's address, which only the worker that runs the program can make. */
export const placeholder = (name: string): string => `playground-module:${name}`;

/** Plain JavaScript, as an ES module. */
export interface Executable {
  code: string;
  imports: Importable[];
  /** What its `bench` export does, when it was prepared for a benchmark. */
  timed?: "bench" | "program";
}

export interface Line {
  level: "log" | "warn" | "error";
  text: string;
  /** What the two runs must agree on, where that is not the text: a timer's label, say. */
  steady?: string;
}

export const maxLines = 1000;
export const maxCharacters = 1_000_000;

/** Posted as it happens, so that output from before an endless loop arrives. */
export type ProgramEvent = { line: Line } | { overflow: true };
