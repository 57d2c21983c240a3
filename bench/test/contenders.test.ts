import { expect, test } from "vitest";
import { withField } from "../engines/field.js";
import { startNode } from "../engines/node.js";
import { speedWork } from "../programs/catalog.js";
import { contenders } from "../programs/contenders.js";
import { scratch, write } from "../scratch.js";
import { expectAgreement } from "./cross-check.js";

const node = await startNode(process.execPath);
const workNamed = (name) => speedWork.find((work) => work.name === name);

// Effect needs the network, so the end-to-end suite checks it.
const names = contenders.map(({ name }) => name).filter((name) => !/effect|control/.test(name));

test.each(speedWork)("all contenders compute the same on $name", (work) =>
  expectAgreement([node], work, names),
);

function sabotaged(name, style, from, to) {
  const work = workNamed(name);
  expect(work.sources[style]).toContain(from);
  const sources = { ...work.sources, [style]: work.sources[style].replace(from, to) };
  return { ...work, name: "sabotaged", sources };
}

test.each([
  ["match-32", "() => 31", "() => 27"],
  ["construct", "Shape.V4(n)", "Shape.V0(n)"],
  ["chain", "e + 1", "e + 2"],
  ["gen-async", "a + 3", "a + 4"],
  ["pattern-reducer", "Fail(404)", "Fail(405)"],
  ["decode", "radius: z.number()", "radius: z.any()"],
])("a wrong answer in %s is caught", async (name, from, to) => {
  const work = sabotaged(name, "method", from, to);
  await expect(expectAgreement([node], work, ["runtime"])).rejects.toThrow("runtime differ");
});

test.each(["compiled", "compiled-babel"])(
  "%s may not leave a site to the runtime",
  async (name) => {
    const work = sabotaged("match-2", "method", ".match({", ".match({ ...{},");
    await expect(expectAgreement([node], work, [name])).rejects.toThrow(/left .* alone/);
  },
);

test("a site that the compiler overlooks fails the run", async () => {
  const work = sabotaged("gen", "method", "Result.gen(", "[Result][0].gen(");
  await expect(expectAgreement([node], work, ["compiled"])).rejects.toThrow("compiled no gen");
});

test("a program that crashes is named, and nothing hangs", async () => {
  const programs = new Map([["crash", write(scratch("crash.mjs"), "process.exit(3);")]]);
  await expect(withField(node, programs, async () => {})).rejects.toThrow("crash.mjs ended with 3");
});
