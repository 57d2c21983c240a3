// What happens to the text around a site, and which files are touched.
import { execFileSync } from "node:child_process";
import { relative } from "node:path";
import { describe, expect, test } from "vitest";
import { filesIn } from "../../packages/cli/src/migrate/files.js";
import { inProject, migrate } from "./harness.js";

const converted = (text, name = "a.ts") => migrate({ [name]: text }).texts[name];

const before = `// A header.
import { match, P } from 'ts-pattern'

export const label = (job) =>
  match(job) // by kind
    // Nothing to do.
    .with({ type: 'idle' }, () => 'idle') // the usual case

    .with(
      // Any text will do.
      { type: 'log', text: P.string /* not null */ },
      ({ text }) => {
        return text // as it is
      },
    )
    .with(
      { type: 'run' },
      (job) => job.pid > 0,
      () => \`two
        lines\`,
    )
    /* The rest. */
    .otherwise(() => '')
`;

const after = `// A header.
import { matchPattern } from 'rusty-enum'

export const label = (job) =>
  matchPattern(job, { // by kind
    // Nothing to do.
    "{ type: 'idle' }": () => 'idle', // the usual case

    // Any text will do.
    /* not null */
    "job @ { type: 'log', text: is string }": ({ text }) => {
      return text // as it is
    },
    "job @ { type: 'run' } if": [
      (job) => job.pid > 0,
      () => \`two
        lines\`,
    ],
    /* The rest. */
    _: () => '',
  })
`;

test.each([
  ["as it is", (text) => text],
  ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["with a byte order mark", (text) => `\ufeff${text}`],
  ["with tabs", (text) => text.replace(/^( {2})+/gm, (indent) => "\t".repeat(indent.length / 2))],
  ["with four spaces", (text) => text.replace(/^ +/gm, "$&$&")],
  ["with no last line break", (text) => text.trimEnd()],
  ["with a shebang and astral text", (text) => `#!/usr/bin/env node\n// 🦀\n${text}`],
])("comments and layout stay: %s", (_, change) => {
  expect(converted(change(before))).toBe(change(after));
  expect(converted(change(after))).toBe(change(after));
});

describe("imports", () => {
  const site = 'match(v).with("a", () => 1).exhaustive();';
  const done = "matchTag(v, { a: () => 1 });";
  test.each([
    [
      `import { Ok } from "rusty-enum";\nimport { match } from "ts-pattern";\n${site}`,
      `import { Ok, matchTag } from "rusty-enum";\n${done}`,
    ],
    [
      `import { matchTag as tag } from "rusty-enum";\nimport { match } from "ts-pattern";\n${site}`,
      `import { matchTag as tag } from "rusty-enum";\n${done.replace("matchTag", "tag")}`,
    ],
    [
      `import type { Variant } from "rusty-enum";\nimport { match } from "ts-pattern";\n${site}`,
      `import type { Variant } from "rusty-enum";\nimport { matchTag } from "rusty-enum";\n${done}`,
    ],
    [
      `import { match, P } from "ts-pattern";\n${site}\nexport const p = P.string;`,
      `import { matchTag } from "rusty-enum";\nimport { P } from "ts-pattern";\n${done}\nexport const p = P.string;`,
    ],
    [
      `import * as ts from "ts-pattern";\nts.${site}`,
      `import { matchTag } from "rusty-enum";\n${done}`,
    ],
    [
      `import {\n  match, // why\n} from "ts-pattern";\n${site}`,
      `// why\nimport { matchTag } from "rusty-enum";\n${done}`,
    ],
    [
      `const { match } = require("ts-pattern");\n${site}`,
      `const { matchTag } = require("rusty-enum");\n${done}`,
    ],
    [
      `import { match } from "ts-pattern";\n(matchTag) => ${site}`,
      `import { matchTag as rustyMatchTag } from "rusty-enum";\n(matchTag) => ${done.replace("matchTag", "rustyMatchTag")}`,
    ],
    [
      `import { match } from "ts-pattern";\n${site}\n(match) => ${site}`,
      `import { matchTag } from "rusty-enum";\n${done}\n(match) => ${site}`,
    ],
    [
      `import { match } from "ts-pattern";\nimport { T } from "./t";\nconst T = ${site}`,
      `import { matchTag } from "rusty-enum";\nimport { T } from "./t";\nconst T = ${done}`,
    ],
  ])("%j", (text, expected) => expect(converted(text)).toBe(expected));
});

test("a file that cannot be converted is reported and left", () => {
  const site = 'import { match } from "ts-pattern";\nmatch(v).with("é", () => 1).exhaustive();';
  const { left, plan } = migrate({
    "broken.ts": `${site}\nconst = 1;`,
    "latin.ts": Buffer.from(site, "latin1"),
    "wide.ts": Buffer.from(`\ufeff${site}`, "utf16le"),
    "page.vue": `<script>${site}</script>`,
    "barrel.ts": 'export { match } from "ts-pattern";',
    "unrelated.ts": "const = 1;",
  });
  expect(left).toEqual({
    "broken.ts": ["it does not parse: Unexpected token (3:6)"],
    "latin.ts": ["it is not UTF-8"],
    "wide.ts": ["it is not UTF-8"],
    "page.vue": ["only JavaScript and TypeScript files are converted"],
    "barrel.ts": [expect.stringContaining("re-exported")],
    "unrelated.ts": [],
  });
  expect(plan.files.filter(({ file, text }) => text !== file.text)).toEqual([]);
});

test.each([true, false])(
  "node_modules and ignored files are skipped (a repository: %s)",
  (isRepository) => {
    const files = { ".gitignore": "dist/\n*.gen.ts", "src/.gitignore": "!kept.gen.ts" };
    for (const name of [
      "src/a b.ts",
      "src/kept.gen.ts",
      "b.gen.ts",
      "dist/c.js",
      "node_modules/d/e.js",
      "f.md",
    ])
      files[name] = "";
    const found = inProject(files, undefined, (folder) => {
      if (isRepository) execFileSync("git", ["init", "--quiet"], { cwd: folder });
      return filesIn(folder).map((path) => relative(folder, path));
    });
    expect(found).toEqual(["src/a b.ts", "src/kept.gen.ts"]);
  },
);
