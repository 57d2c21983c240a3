import type { Dice } from "./dice.js";

/** What one program is written with. */
export interface Theme {
  typescript: boolean;
  jsx: boolean;
  /** Receivers that are not our values, which `methods: "assume"` rules out. */
  foreign: boolean;
  shadows: boolean;
  gens: boolean;
  patterns: boolean;
  tags: boolean;
  /**
   * Whatever is async is awaited on the spot. A compiled async gen may take fewer microtask turns,
   * so only such a program has one order of effects.
   */
  sequential: boolean;
}

export interface Gen {
  kind: "Result" | "Option";
  isAsync: boolean;
}

/** What is valid, and what is likely to run, at one place in a program. */
export interface Scope {
  dice: Dice;
  theme: Theme;
  /** Few names, so that they collide with each other and with the compilers' temporaries. */
  names: string[];
  depth: number;
  canAwait: boolean;
  canYield: boolean;
  canReturn: boolean;
  /** Set in the body of a `gen`. */
  gen: Gen | undefined;
  hasArguments: boolean;
  /** False directly in a namespace or an enum, where TypeScript refuses `this`. */
  hasThis: boolean;
  /** False in a `function` arm, where `this` makes the compilers leave the site. */
  likesThis: boolean;
  inLoop: boolean;
  labels: string[];
  /** Declared by a block of this function, so `var` may not declare them again. */
  lexical: string[];
  /** In their dead zone. */
  pending: string[];
  /** Constants, and names that hold no enum. */
  fixed: string[];
}

export const without = (names: string[], gone: string[]): string[] =>
  names.filter((name) => !gone.includes(name));

export const deeper = (scope: Scope): Scope => ({ ...scope, depth: scope.depth + 1 });

export function isFull({ dice, depth }: Scope): boolean {
  return dice.budget-- <= 0 || depth > 6;
}

/** Errors are wanted too, but rarely: a program that throws at once shows little. */
function nameOutside(scope: Scope, risky: string[]): string {
  const safe = without(scope.names, risky);
  if (scope.dice.chance(3)) return scope.dice.pick(scope.names);
  return safe.length > 0 ? scope.dice.pick(safe) : "o.p";
}

export const readable = (scope: Scope): string => nameOutside(scope, scope.pending);

export const writable = (scope: Scope): string =>
  nameOutside(scope, [...scope.pending, ...scope.fixed]);

export function binding(scope: Scope, names: string[]): Scope {
  return { ...scope, pending: without(scope.pending, names), fixed: without(scope.fixed, names) };
}

/** The scope of a function's body or a class member, which control flow cannot leave. */
export function enclosed(scope: Scope, changes: Partial<Scope>): Scope {
  return {
    ...deeper(scope),
    canAwait: false,
    canYield: false,
    canReturn: false,
    gen: undefined,
    inLoop: false,
    labels: [],
    lexical: [],
    ...changes,
  };
}
