import { isObject } from "./objects.js";

/**
 * Thrown when a match has neither an arm for its value's variant nor a `_` arm.
 *
 * @example
 * try {
 *   match(JSON.parse(stored), { Idle: () => "idle" });
 * } catch (error) {
 *   if (error instanceof MatchError) console.log(error.value._variant);
 * }
 */
export class MatchError extends Error {
  /** The very object that was matched. */
  declare readonly value: { readonly _variant: string; readonly _data?: unknown };

  constructor(value: MatchError["value"], arms: readonly string[]) {
    super(`No arm for ${value._variant} in { ${arms.join(", ")} }`);
    this.name = "MatchError";
    this.value = value;
  }
}

/** Names any value without running its `toString`, which may be missing or throw. */
export const describe = (input: unknown): string => {
  if (isObject(input)) return Object.prototype.toString.call(input);
  return typeof input === "string" ? `"${input}"` : String(input);
};
