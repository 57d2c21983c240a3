// A described enum as a Standard Schema, in a real consumer.
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { withMembers } from "rusty-enum";
import { array, defineEnum, encode } from "rusty-enum/schema";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { External, Own } from "./support.js";

const area = (shape) => shape.match({ Rect: (width, height) => width * height, _: () => 0 });

const t = initTRPC.create({
  errorFormatter: ({ shape, error }) => ({ ...shape, data: (error.cause as any).issues }),
});
const router = t.router({
  own: t.procedure.input(Own).query(({ input }) => area(input)),
  serde: t.procedure.input(array(External)).mutation(({ input }) => input.map(area)),
});

const client = createTRPCClient<typeof router>({
  links: [
    httpLink({
      url: "http://localhost/trpc",
      fetch: (url, init) =>
        fetchRequestHandler({ endpoint: "/trpc", router, req: new Request(url, init) }),
    }),
  ],
});

test("a procedure receives values", async () => {
  expect(await client.own.query(Own.Rect(2, 3))).toBe(6);
  const shapes = encode(array(External), [External.Dot(), External.Rect(2, 4)]);
  expect(await client.serde.mutate(shapes)).toEqual([0, 8]);
});

test("the client is told what was wrong, and where", async () => {
  await expect(client.serde.mutate(["Dot", { Rect: [1] as any }])).rejects.toMatchObject({
    message: "Expected 2 elements, got 1",
    data: [{ message: "Expected 2 elements, got 1", path: [1, "Rect"] }],
  });
});

describe("names by which tRPC guesses a schema's library", () => {
  const guessed = ["parse", "parseAsync", "validateSync", "create", "assert"];
  const subsets = guessed.reduce<string[][]>(
    (sets, name) => sets.flatMap((set) => [set, [...set, name]]),
    [[]],
  );
  const enumOf = (names): any =>
    defineEnum(Object.fromEntries(["name", ...names].map((name) => [name, { id: z.string() }])), {
      tagging: { tag: "type" },
    });

  async function expectValidation(schema) {
    const { run } = t
      .router({ run: t.procedure.input(schema).mutation(({ input }) => input) })
      .createCaller({});
    expect(await run({ type: "name", id: "a" })).toStrictEqual(schema.name({ id: "a" }));
    await expect(run({ type: "name", id: 42 })).rejects.toMatchObject({
      code: "BAD_REQUEST",
      cause: { issues: [{ path: ["id"] }] },
    });
  }

  test.each(subsets.map((names) => [names]))("as the variants %j", async (names) => {
    const Command = enumOf(names);
    await expectValidation(Command);
    expect(Object.keys(Command)).toEqual(["name", ...names, "~standard"]);
    for (const name of names) expect(Command[name]({ id: "a" })._variant).toBe(name);
  });

  test.each(subsets.map((names) => [names]))("as the members %j", async (names) => {
    const variants = guessed.filter((name) => !names.includes(name));
    const members = Object.fromEntries(names.map((name) => [name, () => name]));
    for (const Command of [enumOf([]), enumOf(variants)].map((base) =>
      withMembers(base, members),
    )) {
      await expectValidation(Command);
      expect(names.map((name) => Command[name]())).toEqual(names);
    }
  });

  test.each(["parse", "parseAsync", "validateSync", "create"])("%s, in a spread copy", (name) =>
    expectValidation({ ...enumOf([name]) }),
  );

  test.each(guessed)("the constructor %s can still be bound", (name) => {
    const Command = enumOf([name]);
    expect(Command[name].bind(Command)({ id: "a" })).toStrictEqual(Command[name]({ id: "a" }));
  });
});
