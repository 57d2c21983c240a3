import { readdirSync } from "node:fs";
import { compile as swc } from "rusty-enum/compiler";
import { describe, expect, test } from "vitest";
import { compile } from "../src/compile/compile.ts";
import { armAround, armBehind, outputOf } from "../src/compile/highlight.ts";
import type { Compiled } from "../src/compile/result.ts";
import { example, home } from "./support.ts";

const loadSwc = async () => swc;

async function compiled(source, compiler, methods = "guard") {
  const result = await compile({ source, compiler, methods }, loadSwc);
  expect(result).toMatchObject({ compiler });
  return result as Compiled;
}

const at = (text, needle) => ({ from: text.indexOf(needle), to: text.indexOf(needle) });

function highlighted(result, needle) {
  const spans = outputOf(result, armAround(result, at(result.source, needle)));
  return spans.map(({ from, to }) => result.code.slice(from, to)).join(" ");
}

describe.each(["babel", "swc"])("%s", (compiler) => {
  test("an arm is linked to its case, in both directions", async () => {
    const result = await compiled(example("message.ts"), compiler);
    const text = highlighted(result, "    Move: (x");
    for (const part of ['"Move"', "0: x", "`move to "]) expect(text).toContain(part);
    expect(text).not.toMatch(/quit|write|switch|unmatched/i);

    const arm = armBehind(result, result.code.indexOf('return "quit"') + 8);
    expect(result.source.slice(arm.from, arm.to)).toBe('Quit: () => "quit"');
  });

  test.each(["message.ts", "tags.ts"])("the default of %s belongs to no arm", async (name) => {
    const result = await compiled(example(name), compiler);
    expect(armBehind(result, result.code.indexOf("default:") + 1)).toBeUndefined();
  });

  test("the arms of a site with constants are linked", async () => {
    const result = await compiled(example("data.ts"), compiler);
    expect(highlighted(result, "nothing yet")).toContain('"nothing yet"');
  });

  test("a warning is placed on its arm's key", async () => {
    const { source, sites } = await compiled(example("unreachable.ts"), compiler);
    expect(sites[0].notes.map(({ from, to }) => source.slice(from, to))).toEqual(['"Some(0)"']);
  });

  test("an arm inside JSX is linked to its branch alone", async () => {
    const result = await compiled(example("react.tsx"), compiler);
    expect(highlighted(result, "<progress")).toMatch(/"Sending".*<progress value/s);
    expect(highlighted(result, "<progress")).not.toMatch(/<button|<a |Done/);
  });

  test("a statement of a gen is linked to its own early return", async () => {
    const result = await compiled(example("gen.ts"), compiler);
    expect(result.sites).toMatchObject([{ callee: "Result.gen", compiled: true }]);
    expect(highlighted(result, "const high")).toMatch(/parsePort\(last\).*return.*high/s);
    expect(highlighted(result, "const high")).not.toMatch(/first|low|backwards/);
  });

  test("a pattern's arm is linked to its body", async () => {
    const result = await compiled(example("patterns.ts"), compiler);
    expect(result.sites).toMatchObject([{ callee: "matchPattern", compiled: true }]);
    expect(highlighted(result, "Reply(200, body")).toContain("State.Shown(body)");
    expect(highlighted(result, "Reply(200, body")).not.toMatch(/url|Idle/);
  });

  test("a site is marked under the name that it was imported by", async () => {
    const source = 'import { ifLet as when } from "rusty-enum";\nwhen(x, "A", (a) => a + 1);';
    const result = await compiled(source, compiler);
    expect(result.sites.map(({ from, to }) => source.slice(from, to))).toEqual(["when"]);
    expect(highlighted(result, "a + 1")).toContain("+ 1");
  });

  test("a selection outside every site is traced", async () => {
    const result = await compiled(example("message.ts"), compiler);
    const from = result.source.indexOf('Message.Write("hi")');
    const [span] = outputOf(result, { from, to: from + 'Message.Write("hi")'.length });
    expect(result.code.slice(span.from, span.to)).toMatch(/^Message\.Write\("hi"\)?$/);
  });

  test("positions hold after characters of two UTF-16 units, and in plain TypeScript", async () => {
    const source = `const n = <number>x;
      console.log("🦀é🦀", v.match({ A: () => "🦀" + a, B: () => b }), "🦀", v.match({ ...rest }));`;
    const result = await compiled(source, compiler);
    expect(result.tsx).toBe(false);
    expect(result.sites.map(({ from, to, reason }) => [source.slice(from, to), reason])).toEqual([
      ["match", undefined],
      ["match", "spread"],
    ]);
    expect(highlighted(result, "B: ")).toContain("B: () => b");
    expect(highlighted(result, "B: ")).not.toContain("🦀");
  });

  test.each([
    ["guard", { compiled: true, guarded: true }, /\$enum === 1/],
    ["assume", { compiled: true, guarded: false }, /switch \(outcome\._variant\)/],
    ["skip", { compiled: false, reason: "methods-skip" }, /outcome\.match\(\{/],
  ])("methods: %s", async (methods, site, code) => {
    const result = await compiled(example("foreign.ts"), compiler, methods);
    expect(result.sites).toMatchObject([{ ...site, callee: "outcome.match" }]);
    expect(result.code).toMatch(code);
  });

  test("an empty source compiles to nothing", async () => {
    expect(await compiled("", compiler)).toMatchObject({ code: "", sites: [], tokens: [] });
  });
});

test.each(readdirSync(`${home}examples`))("both compilers mark %s alike", async (name) => {
  const [byBabel, bySwc] = [
    await compiled(example(name), "babel"),
    await compiled(example(name), "swc"),
  ];
  expect(bySwc.sites).toEqual(byBabel.sites);
  const left = byBabel.sites.filter((site) => !site.compiled).map((site) => site.reason);
  expect(left).toEqual(name === "left-alone.ts" ? ["spread"] : []);
  expect(byBabel.sites.length).toBeGreaterThan(left.length);
  for (const { code } of [byBabel, bySwc]) expect(code).not.toMatch(/function\*|matchPattern\(/);
});

test.each([
  ["const a = <b>hi</b>;\nconst c = ;", ";", "Unexpected token"],
  ["const n = <number>x;\nconst c = ;", ";", "Unexpected token"],
  ["let a; let a;", "a", "Identifier 'a' has already been declared."],
])("a syntax error is placed: %j", async (source, token, message) => {
  const result = await compile({ source, compiler: "babel", methods: "guard" }, loadSwc);
  expect(result).toEqual({ error: { message, offset: source.lastIndexOf(token) } });
});

test("nesting beyond the stack gets a message", async () => {
  const source = `${"[".repeat(50_000)}${"]".repeat(50_000)}`;
  const result = await compile({ source, compiler: "babel", methods: "guard" }, loadSwc);
  expect(result).toEqual({ error: { message: expect.stringContaining("nested too deeply") } });
});

test("Babel stands in for a source that SWC cannot compile, and the page is told why", async () => {
  const source = example("message.ts");
  // The real compiler's refusal, of a text that Babel would refuse too.
  const refusing =
    async () =>
    (code, ...rest) =>
      swc(`${code} match(`, ...rest);
  const result = await compile({ source, compiler: "swc", methods: "guard" }, refusing);
  expect(result).toMatchObject({
    compiler: "babel",
    swcFailure: expect.stringContaining("playground.tsx"),
    code: expect.stringContaining('case "Move"'),
  });
});
