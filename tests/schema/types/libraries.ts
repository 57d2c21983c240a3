import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type inferRouterInputs, initTRPC } from "@trpc/server";
import { type } from "arktype";
import { decode, defineEnum, type Infer, option } from "rusty-enum/schema";
import * as v from "valibot";
import { same } from "./expect.js";

export const Mixed = defineEnum(
  { Pair: [v.number(), type("string")], User: { name: type({ first: "string" }) } },
  { tagging: "external" },
);
type Mixed = Infer<typeof Mixed>;
type Json = { Pair: [number, string] } | { User: { name: { first: string } } };
same<Parameters<typeof Mixed.Pair>, [number, string]>();

export const standard: StandardSchemaV1<Json, Mixed> = Mixed;
export const composed: StandardSchemaV1<Json | null | undefined, unknown> = option(Mixed);
export const issues: readonly StandardSchemaV1.Issue[] = decode(Mixed, null).unwrapErr();
export const wrap = <T>(leaf: StandardSchemaV1<unknown, T>) => defineEnum({ Value: [leaf] });

const t = initTRPC.create();
const router = t.router({
  send: t.procedure.input(Mixed).mutation(({ input }) => same<typeof input, Mixed>()),
});
same<inferRouterInputs<typeof router>["send"], Json>();
