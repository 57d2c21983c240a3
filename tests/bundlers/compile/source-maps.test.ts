import {
  allGeneratedPositionsFor,
  eachMapping,
  originalPositionFor,
  TraceMap,
} from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { compile, imports } from "./compiler.js";

const source = `${imports}const mark0 = "🦀é", mark1 = mark2.mark3(/* 🦀 */ mark4);
export function run(job: Job) {
  const size = match(mark5, {
    "é🦀": (text) => mark6(\`🦀
  \${mark7}\`, text),
    Run: ({ pid }) => {
      if (pid) return "\u2028" + mark8;
      throw mark9;
    },
  }); mark10();
  return <p>🦀 {mark11 && job.match({ Log: (text) => mark12 + text })} {mark13}</p>;
}`;

/** Each mark's places, with lines counted as JavaScript counts them. */
function marksIn(text: string) {
  return text.split(/\r\n|[\n\r\u2028\u2029]/).flatMap((line, index) =>
    [...line.matchAll(/(?<!_)mark\d+/g)].map((found) => ({
      name: found[0],
      line: index + 1,
      column: found.index,
    })),
  );
}

describe.each([
  ["LF", source],
  ["CRLF", source.replaceAll("\n", "\r\n")],
  ["a byte order mark", `\uFEFFmark14; ${source}`],
  ["one line", source.replaceAll("\n", " ")],
])("with %s", (_, input) => {
  const { code, map } = compile(input, "src/a.tsx", { sourceMap: true });
  const trace = new TraceMap(map as never);

  test("every name maps back to its own line and UTF-16 column", () => {
    const traced = marksIn(code).map(({ name, ...place }) => {
      const { line, column } = originalPositionFor(trace, place);
      return JSON.stringify({ name, line, column });
    });
    expect(new Set(traced)).toEqual(new Set(marksIn(input).map((mark) => JSON.stringify(mark))));
  });

  test("a breakpoint on a name reaches each of its copies", () => {
    for (const { name, ...place } of marksIn(input)) {
      const copies = marksIn(code).filter((mark) => mark.name === name);
      expect(allGeneratedPositionsFor(trace, { source: "src/a.tsx", ...place })).toEqual(
        expect.arrayContaining(copies.map(({ line, column }) => ({ line, column }))),
      );
    }
  });
});

test("each new line maps into the arm or the call that it came from", () => {
  const input = `${imports}\nmatch(job, {\n  A: (a) =>\n    f(a),\n  B: () => g(),\n});`;
  const { code, map } = compile(input, "a.js", { sourceMap: true });
  const origins = new Map();
  eachMapping(new TraceMap(map as never), ({ generatedLine, originalLine }) => {
    const text = code.split("\n")[generatedLine - 1]?.trim();
    if (!origins.has(text)) origins.set(text, originalLine);
  });
  expect(Object.fromEntries(origins)).toMatchObject({
    "switch (_job._variant) {": 3,
    'case "A": {': 4,
    "const a = _job.$0;": 4,
    "f(a);": 5,
    'case "B":': 6,
    '_job.$unmatched("A", "B");': 3,
  });
});

test.each([
  ["returned", "function f() {\n  return SITE;\n}"],
  ["dropped", "function f() {\n  g();\n  SITE;\n}"],
  ["an operand", "function f() {\n  g(a &&\n    SITE);\n}"],
])("the error of a pattern with no arm maps to its site, where that is %s", (_, place) => {
  const site = 'matchPattern(x, {\n"A(0)": () => 1,\n})';
  const input = `import { matchPattern } from "rusty-enum";\n${place.replace("SITE", site)}`;
  const { code, map } = compile(input, "a.js", { sourceMap: true });
  const placeOf = (text: string, word: string) => {
    const lines = text.slice(0, text.indexOf(word)).split("\n");
    return { line: lines.length, column: lines.at(-1)?.length ?? 0 };
  };
  expect(originalPositionFor(new TraceMap(map as never), placeOf(code, "unmatched"))).toMatchObject(
    placeOf(input, site),
  );
});

test("the map names and holds its source, and asking for it changes no code", () => {
  const [mapped, plain] = [true, false].map((sourceMap) => compile(source, "a.tsx", { sourceMap }));
  expect(mapped?.map).toMatchObject({ version: 3, sources: ["a.tsx"], sourcesContent: [source] });
  expect(plain).toEqual({ ...mapped, map: undefined });
});
