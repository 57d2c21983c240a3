// Some consumers guess a schema's library by its members before they look for `~standard`. tRPC takes
// the first of: `assert` on a function, `parse`, `parseAsync`, `validateSync`, `create`, `assert`.
// A variant or a member of such a name would be called in place of validation.
import type { DescribedProps } from "./types/described.js";

type Schema = { readonly "~standard": DescribedProps<unknown, unknown, unknown, unknown> };
type Method = (...args: unknown[]) => unknown;

/** tRPC binds these to the schema, and calls `assert` directly. */
const bound = ["parse", "parseAsync", "validateSync", "create"];

/** Marks a schema on which a validator of ours is found first. */
const guarded = Symbol.for("rusty-enum.guarded");

const parserOf = (schema: Schema) => (input: unknown) => {
  const outcome = schema["~standard"].validate(input);
  if (!outcome.issues) return outcome.value;
  throw Object.assign(new Error(outcome.issues[0]?.message), { issues: outcome.issues });
};

/** The last resort, for a spread copy of an enum and for one that leaves no name for a guard. */
function validatingOnceBound(method: Method): Method {
  const bind = (self?: Schema, ...args: unknown[]) =>
    self?.["~standard"] && !(guarded in self) && !args.length
      ? parserOf(self)
      : method.bind(self, ...args);
  return new Proxy(method, { get: (_, key) => (key === "bind" ? bind : Reflect.get(method, key)) });
}

/** An object that inherits a validator under a name that is tried before any of `taken`. */
function guardedHost(taken: string[], parse: Method): object {
  if (!taken.length) return {};
  const guard = (name: string, value: Method): object =>
    Object.create(Object.prototype, { [name]: { value }, [guarded]: { value: true } });
  if (!taken.includes("parse") && !taken.includes("parseAsync")) {
    return Object.create(guard("parseAsync", async (input) => parse(input)));
  }
  if (taken.includes("assert")) return {};
  const callable = (input: unknown) => parse(input);
  for (const key of Reflect.ownKeys(callable)) Reflect.deleteProperty(callable, key);
  return Object.setPrototypeOf(callable, guard("assert", parse));
}

/** A frozen copy of an enum's members that such consumers cannot mistake. `withMembers` calls it too. */
export function seal(members: object): object {
  const properties: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(members);
  const taken = [...bound, "assert"].filter((name) => properties[name]);
  for (const name of bound) {
    const property = properties[name];
    if (typeof property?.value === "function") property.value = validatingOnceBound(property.value);
  }
  const host = guardedHost(taken, parserOf(members as Schema));
  return Object.freeze(Object.defineProperties(host, properties));
}
