import { Enum, withMembers } from "rusty-enum";
import { defineEnum } from "rusty-enum/schema";
import { describe, expect, test } from "vitest";

describe.each([
  ["the shared factory", Enum()],
  ["a described enum", defineEnum({ Idle: null, Done: null })],
])("withMembers on %s", (_, factory) => {
  const Job = withMembers(factory, {
    retries: 3,
    get initial() {
      return this.Idle();
    },
    isTerminal: (job) => job.isDone(),
  });

  test("has the constructors and the members", () => {
    expect(Job.Done).toBe(factory.Done);
    expect([Job.retries, Job.isTerminal(Job.Done()), Job.initial.isIdle()]).toEqual([
      3,
      true,
      true,
    ]);
    expect(Job.initial).not.toBe(Job.initial);
  });

  test("leaves the factory as it was, and is frozen", () => {
    expect(factory.retries).not.toBe(3);
    expect([Reflect.set(Job, "retries", 4), Reflect.set(Job, "Done", 4)]).toEqual([false, false]);
  });

  test("can be given more, but no name twice", () => {
    const More = withMembers(Job, { limit: 1 });
    expect([More.limit, More.retries, More.Idle().isIdle()]).toEqual([1, 3, true]);
    expect(() => withMembers(Job, { retries: 4 })).toThrow("The factory already has retries");
  });

  test("can be returned from an async function", async () => {
    expect((await (async () => Job)()) === Job).toBe(true);
  });
});

test("a described enum still validates, and refuses a member named like a variant", () => {
  const Job = defineEnum({ Idle: null }, { tagging: "external" });
  const { validate } = withMembers(Job, { retries: 3 })["~standard"];
  expect(validate("Idle")).toStrictEqual({ value: Job.Idle() });
  expect(() => withMembers(Job, { Idle: 1 })).toThrow("The factory already has Idle");
});

test("refuses what is no object", () => {
  expect(() => withMembers(Enum())).toThrow("withMembers needs objects, got undefined");
});
