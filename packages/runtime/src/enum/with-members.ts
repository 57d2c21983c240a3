import { describe } from "./errors.js";
import { isObject } from "./objects.js";

/** Refuses, by name, each member that the factory already has. */
type Unclaimed<Factory, Members> = {
  [K in keyof Members & keyof Factory]: "This name is taken by a variant or an earlier member";
};

/** A described enum finishes its own copies, so that no library takes a member for its validator. */
interface Sealing {
  "~standard"?: { seal?(copy: object): object };
}

/**
 * A new factory with the constructors of `factory`, and with functions and constants of its own.
 *
 * @example
 * const Job = withMembers(Enum<Job>(), { isTerminal: (job: EnumType<Job>) => job.isDone() });
 * Job.isTerminal(Job.Idle()); // false
 */
export const withMembers = <Factory extends object, Members extends object>(
  factory: Factory,
  members: Members & NoInfer<Unclaimed<Factory, Members>> & ThisType<Factory & Members>,
): Factory & Readonly<Members> => {
  for (const input of [factory, members] as unknown[]) {
    if (!isObject(input)) throw new TypeError(`withMembers needs objects, got ${describe(input)}`);
  }
  const added = Object.getOwnPropertyDescriptors(members);
  const taken = Object.keys(added).find((name) => Object.hasOwn(factory, name));
  if (taken !== undefined) throw new TypeError(`The factory already has ${taken}`);
  // The shared factory's constructors are inherited. A described enum's are its own, and stay so.
  const own = { ...Object.getOwnPropertyDescriptors(factory), ...added };
  const copy = Object.create(factory, own as PropertyDescriptorMap);
  return (factory as Sealing)["~standard"]?.seal?.(copy) ?? Object.freeze(copy);
};
