import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { compile } from "rusty-enum/compiler";
import { beforeAll, describe, expect, test } from "vitest";
import { buildHeadless, home } from "../scripts/build.js";
import { samples } from "../src/samples.js";
import { builds, temporaryFolder } from "./builds.js";

const folder = temporaryFolder();
const apps = {};
const bundles = {};

beforeAll(async () => {
  for (const [name, plugins] of Object.entries(builds)) {
    const url = await buildHeadless(plugins(), join(folder, name));
    apps[name] = await import(url);
    // Without the runtime's doc comments, whose examples look like sites.
    bundles[name] = readFileSync(new URL(url), "utf8").replace(/\/\*\*.*?\*\//gs, "");
  }
});

const runaway = "error: Stopped: the program recursed too deeply or ran too long.";
const answers = [
  [samples.Arithmetic, "0.5"],
  [samples.Fibonacci, "144"],
  [samples.Euclid, "21"],
  [samples.Closures, "true"],
  [samples.Typo, 'error: Nothing is named "heigth".'],
  [samples["Wrong type"], "error: Expected a number, but found a boolean."],
  [samples.Endless, runaway],
  ["let f = fn(n) => if n == 0 then 0 else f(n - 1) + f(n - 1) in f(60)", runaway],
  ["10 - 3 - 2", "5"],
  ["let x = 1 in let x = x + 1 in x", "2"],
  ["fn(a, b) => a", "fn(a, b)"],
  ["(fn() => 7)()", "7"],
  ["(fn(a) => a)(1, 2)", "error: Expected 1 argument, but found 2."],
  ["3(4)", "error: Expected a function, but found a number."],
  ["if 1 then 2 else 3", "error: Expected a boolean, but found a number."],
  ["1 % 0", "error: This divides by zero."],
  ["1 ? 2", "error: This character is not part of the language."],
  ["(1 + 2", 'error: Expected ")", but found the end.'],
  ["1 2", 'error: Expected an operator, but found "2".'],
  ["let 1", 'error: Expected a name, but found "1".'],
  ["(".repeat(300), "error: Expected a value, but found the end."],
  ["(".repeat(301), "error: A program may have at most 300 tokens."],
];

describe.each(Object.keys(builds))("the %s build", (name) => {
  test.each(answers)("answers program %#", (source, expected) => {
    expect(apps[name].answer(source)).toBe(expected);
  });

  test("moves between states", () => {
    const { Action, State, next } = apps[name];
    const after = (...actions) => actions.reduce(next, State.Empty())._variant;
    expect(after(Action.Run())).toBe("Empty");
    expect(after(Action.Type("1"))).toBe("Editing");
    expect(after(Action.Type("1"), Action.Type(""))).toBe("Empty");
    expect(after(Action.Type("1"), Action.Run(), Action.Run())).toBe("Solved");
    expect(after(Action.Load("1 +"))).toBe("Failed");
    expect(after(Action.Load("1"), Action.Clear())).toBe("Empty");
  });

  test("shows source text as text", () => {
    const { Action, State, next, view } = apps[name];
    expect(view(next(State.Empty(), Action.Load("<b>&")))).toContain("&lt;b><mark>&amp;</mark>");
  });
});

const { program } = fc.letrec((tie) => {
  const inner = tie("program");
  const sign = fc.constantFrom("+", "-", "*", "/", "%", "<", ">", "==");
  const form = (...parts) =>
    fc
      .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
      .map((words) => words.join(" "));
  return {
    program: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("0", "1", "2.5", "7", "x", "true"),
      form(inner, sign, inner),
      form("-(", inner, ")"),
      form("if", inner, "< 2 then", inner, "else", inner),
      form("let x =", inner, "in", inner),
      form("(fn(x) =>", inner, ")(", inner, ")"),
    ),
  };
});

test("compiled and uncompiled builds show the same screens for any actions", () => {
  const damaged = fc.tuple(program, fc.nat(30)).map(([source, end]) => source.slice(0, end));
  const action = fc.oneof(
    fc.tuple(fc.constantFrom("Type", "Load"), fc.oneof(program, damaged, fc.string())),
    fc.constantFrom(["Run"], ["Clear"]),
  );
  const reached = new Set();
  const screens = ({ Action, State, next, view }, actions) => {
    let state = State.Empty();
    return actions.map(([variant, ...payload]) => {
      state = next(state, Action[variant](...payload));
      reached.add(state._variant);
      return [JSON.stringify(state), view(state)];
    });
  };
  fc.assert(
    fc.property(fc.array(action), (actions) => {
      const expected = screens(apps.uncompiled, actions);
      expect(screens(apps.guard, actions)).toEqual(expected);
      expect(screens(apps.assume, actions)).toEqual(expected);
    }),
    { seed: 1, numRuns: 300 },
  );
  expect([...reached].sort()).toEqual(["Editing", "Empty", "Failed", "Solved"]);
});

const call = /\b(match|matchPattern|ifLet|gen)(<.*>)?\(/g;

test("every site compiles", () => {
  const files = readdirSync(join(home, "src"), { recursive: true });
  const kinds = new Set();
  for (const file of files.filter((name) => name.endsWith(".ts"))) {
    const source = readFileSync(join(home, "src", file), "utf8");
    const { sites } = compile(source, file);
    expect(sites, file).toHaveLength(source.match(call)?.length ?? 0);
    expect(
      sites.filter((site) => !site.compiled),
      file,
    ).toEqual([]);
    for (const site of sites) kinds.add(site.kind);
  }
  expect([...kinds].sort()).toEqual(["Result.gen", "ifLet", "match", "matchPattern", "method"]);
});

test("Vite leaves no arms object in the bundle, except behind a guard", () => {
  const withArms = /\.match\(\{|\bmatch(Pattern)?\(.+, \{$|\bifLet\(.+, "/m;
  expect(bundles.uncompiled).toMatch(withArms);
  expect(bundles.uncompiled).not.toContain('case "Lambda"');
  expect(bundles.guard).toContain('case "Lambda"');
  expect(bundles.assume).not.toMatch(withArms);
});

test("Vite leaves none of the app's generators in the bundle", () => {
  const generator = /\.gen\(function\s*\*/;
  expect(bundles.uncompiled).toMatch(generator);
  expect(bundles.guard).not.toMatch(generator);
});

test("the demo shows each site, what it became, and the answers", () => {
  const printed = execFileSync(process.execPath, ["--import", "tsx", "scripts/demo.ts"], {
    cwd: home,
    encoding: "utf8",
  });
  expect(printed).toMatch(/return match\(run\(source\).*switch \(.*case "Ok".*=> 144/s);
  expect(printed.match(/function (next|run)\(/g)).toHaveLength(4);
  expect(printed.match(/matchPattern\(\[|Result\.gen\(function/g)).toHaveLength(2);
});
