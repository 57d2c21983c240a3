import { uniformInt } from "pure-rand/distribution/uniformInt";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";

/** The random choices of one program, and how much more of it may be written. */
export class Dice {
  private effects = 0;

  constructor(
    readonly random: RandomGenerator,
    public budget = 0,
  ) {}

  between(least: number, most: number): number {
    return uniformInt(this.random, least, most);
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
