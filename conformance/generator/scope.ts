import type fc from "fast-check";

/** The random choices of one program, and how much more of it may be written. */
export class Dice {
  private effects = 0;

  constructor(
    private readonly random: fc.Random,
    public budget: number,
  ) {}

  between(least: number, most: number): number {
    return this.random.nextInt(least, most);
  }

  chance(percent: number): boolean {
    return this.between(1, 100) <= percent;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)] as T;
  }

  /** Up to `count` different items. */
  some<T>(items: readonly T[], count: number): T[] {
    const rest = [...items];
    const length = Math.min(count, rest.length);
    return Array.from({ length }).flatMap(() => rest.splice(this.between(0, rest.length - 1), 1));
  }

  /** Makes one of the choices, by weight. A weight of `false` rules a choice out. */
  weighted<T>(...choices: [weight: number | false, make: () => T][]): T {
    let roll = this.between(
      1,
      choices.reduce((sum, [weight]) => sum + Number(weight), 0),
    );
    for (const [weight, make] of choices) {
      roll -= Number(weight);
      if (roll <= 0) return make();
    }
    throw new Error("No choice has any weight.");
  }

  /** A number that tells one logged side effect from the others. */
  effect(): number {
    return this.effects++;
  }
}

/** What is valid, and what is likely to run, at one place in a program. */
export interface Scope {
  dice: Dice;
  /** Few names, so that they collide with each other and with the compilers' temporaries. */
  names: string[];
  depth: number;
  canAwait: boolean;
  canYield: boolean;
  canReturn: boolean;
  hasArguments: boolean;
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
    inLoop: false,
    labels: [],
    lexical: [],
    ...changes,
  };
}
