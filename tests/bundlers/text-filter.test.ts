import { join } from "node:path";
import { rolldown } from "rolldown";
import { compile } from "rusty-enum/compiler";
import forRolldown from "rusty-enum/rolldown";
import { expect, test } from "vitest";
import { readOptions } from "../../packages/syntax/src/options.js";
import { mayHoldSite } from "../../packages/syntax/src/text-filter.js";
import { switchesIn, writeProject } from "./project.js";

const arms = "{ A: () => 1, B: () => 2 }";
const calls = [
  `x.match(${arms})`,
  `x.match /* why */ (\n// so\n(${arms}))`,
  `x.match( // why\r\n${arms})`,
  `x.match( // why\r${arms})`,
  `x.match( // why\u2028${arms})`,
  `x.match\uFEFF(${arms})`,
  `x.match!(${arms})`,
  `(x.match)(${arms})`,
  `(x.match as any)(${arms})`,
  `(x.match satisfies unknown)(${arms})`,
  `x.match(<any>${arms})`,
  `x.match<Map<string, () => void>>(${arms})`,
  `x.match<{ a: string; b: number }>(${arms})`,
  `x.match</* why */ number> (${arms})`,
  `x.match<${"1 | ".repeat(200)}2>(${arms})`,
  `x.\\u006datch(${arms})`,
];
const fileOf = (call, index = 0) => `export function f${index}(x) { return ${call}; }`;

test.each(calls)("%j is compiled in a file that does not import us", (call) => {
  expect(compile(fileOf(call), "a.ts").sites).toMatchObject([{ compiled: true }]);
});

test("Rust's regular expressions, in Rolldown, let the same files through", async () => {
  const files = Object.fromEntries(calls.map((call, n) => [`${n}.ts`, fileOf(call, n)]));
  const main = calls.map((_, n) => `export * from "./${n}.ts";`).join("");
  const input = join(writeProject({ ...files, "main.js": main }), "main.js");
  for (const report of [false, true]) {
    const bundle = await rolldown({
      input,
      logLevel: "silent",
      plugins: [forRolldown({ report })],
    });
    expect(switchesIn((await bundle.generate()).output[0].code)).toBe(calls.length);
  }
});

test.each([
  ["text.match(/a{2}/); matches({ a: 1 }); const ifLet = 1;", false, false],
  ["<p>No match</p>; // They match.", false, false],
  ['import { Ok } from "rusty-enum"; Ok(matches);', false, false],
  ["(x.match)?.({})", true, true],
  ['import { match as m } from "rusty-enum"', true, true],
  ['import * as R from "rusty-enum"; R.match(x, arms)', true, true],
  ['require("rusty-enum").ifLet(x, "A", f)', true, true],
  ['import { match } from "./barrel"; match(x, {})', false, true],
  ['import { matchPattern as m } from "./barrel"; m(x, {})', false, true],
  ['import * as R from "./barrel"; R.match(x, {})', false, true],
  ['import { Result } from "./barrel"; Result.gen(function* () {})', false, true],
])("%s is parsed: %s, and for a report: %s", (code, usually, forReport) => {
  const passes = (report) => mayHoldSite(code, readOptions({ report }));
  expect([passes(false), passes(true)]).toEqual([usually, forReport]);
});
