// What the modules for tsc share. Each ends with a mistake that must be caught, to prove that it is typed.

export type Library = "ts-pattern" | "rusty-enum";

export interface TypeWork {
  name: string;
  description: string;
  defaultRounds: number;
  contenders: [baseline: string, measured: string];
  source(contender: string): string;
}

export const imports: Record<Library, string> = {
  "ts-pattern": 'import { match, P } from "ts-pattern";',
  "rusty-enum": 'import { type EnumType, matchPattern, matchTag } from "rusty-enum";',
};

export function mistaken(parameters: string, statement: string): string {
  return `export function mistaken(${parameters}) {
// @ts-expect-error
${statement.replaceAll("\n", " ")}
}`;
}
