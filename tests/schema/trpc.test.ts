// A described enum as a Standard Schema, in a real consumer.
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { array, encode } from "rusty-enum/schema";
import { expect, test } from "vitest";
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
