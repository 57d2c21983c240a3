import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { interleave } from "../interleave.js";
import type { Options } from "../options.js";
import type { Comparison, Samples } from "../results.js";
import { scratch, write } from "../scratch.js";
import { timed, versionOf } from "./tools.js";

export const scalingTools = {
  babel: { host: () => `@babel/core ${versionOf("@babel/core")}`, defaultSites: 100 },
  // More, so that their fixed cost per file does not flatter the ratio.
  swc: { host: () => `@swc/core ${versionOf("@swc/core")}`, defaultSites: 500 },
  standalone: { host: () => "rusty-enum/compiler", defaultSites: 500 },
};

function calls(id: number): string[] {
  const arms = `{ A: (a) => a + ${id}, B: (a, b) => a * b, _: () => total }`;
  return [
    `next().match(${arms})`,
    `match(next(), ${arms})`,
    `matchPattern(next(), { "A(B(a, 1))": (a) => a + ${id}, "A(C) | C": () => 0, _: () => total })`,
    `Result.gen(function* () { const a = yield* next(); return next(a + ${id}, yield* next()); })`,
  ];
}

/** Each kind of site in turn, as an initialiser and then inside an expression. */
function site(id: number): string {
  const call = calls(id)[id % 4];
  return id % 8 < 4 ? `const r${id} = ${call}; total += r${id};` : `total += log(1, ${call});`;
}

function inFunction(name: string, body: string): string {
  return `export function ${name}(next, log) {\nlet total = 0;\n${body}\nreturn total;\n}`;
}

function many(count: number, write: (id: number) => string): string {
  return Array.from({ length: count }, (_, id) => write(id)).join("\n");
}

function alternatingArm(id: number): string {
  const pattern = id % 2 === 0 ? `(V${id}(x), _)` : `(_, W${id}(x))`;
  return `"${pattern}": (x) => x + ${id},`;
}

const layouts: Record<string, (count: number) => string> = {
  "a function per site": (count) => many(count, (id) => inFunction(`f${id}`, site(id))),
  // Here a compiler that rescans a scope for each site turns quadratic.
  "one function": (count) => inFunction("all", many(count, site)),
  // And here one that copies each arm into every branch of the arms before it.
  "alternating arms": (count) =>
    inFunction(
      "all",
      `total = matchPattern([next(), next()], {\n${many(count, alternatingArm)}\n});`,
    ),
};

/** Without a TypeScript loader in the process, whose own peak would mask the compiler's. */
async function buildChild(): Promise<string> {
  const file = scratch("scaling/child.mjs");
  await build({
    input: fileURLToPath(new URL("scaling-child.ts", import.meta.url)),
    platform: "node",
    external: /^(@|rusty-enum)/,
    output: { file, format: "esm" },
  });
  return file;
}

function add(samples: Samples, label: string, sample: number): void {
  samples[label] = [...(samples[label] ?? []), sample];
}

export async function* scaling(options: Options): AsyncGenerator<Comparison> {
  const { rounds = 5 } = options;
  const child = await buildChild();

  for (const [tool, { host, defaultSites }] of Object.entries(scalingTools)) {
    if (!options.work.includes(tool)) continue;
    const sites = options.sites ?? defaultSites;
    const counts = new Map([sites, sites * 10].map((count) => [`${count} sites`, count]));
    for (const [layout, arrange] of Object.entries(layouts)) {
      const memory: Samples = {};
      const hostAlone: Samples = {};
      const share: Samples = {};
      const time = await interleave([...counts.keys()], rounds, (label) => {
        const count = counts.get(label) as number;
        const file = write(
          scratch("scaling/input.ts"),
          `import { match, matchPattern, Result } from "rusty-enum";\n${arrange(count)}`,
        );
        // Both sides compile as many sites in all, so the JIT is as warm for one as for the other.
        const repeats = String((sites * 10) / count);
        const { stdout } = timed(process.execPath, ["--expose-gc", child, tool, file, repeats]);
        const { milliseconds, megabytes, hostMilliseconds } = JSON.parse(stdout);
        add(memory, label, megabytes);
        if (hostMilliseconds !== undefined) {
          add(hostAlone, label, hostMilliseconds);
          add(share, label, milliseconds - hostMilliseconds);
        }
        return milliseconds;
      });
      const common = { section: "scaling", host: host() } as const;
      yield { ...common, work: `time, ${layout}`, unit: "ms", samples: time };
      if (tool === "swc") {
        yield { ...common, work: `SWC alone, ${layout}`, unit: "ms", samples: hostAlone };
        yield { ...common, work: `the plugin's share, ${layout}`, unit: "ms", samples: share };
      }
      yield { ...common, work: `memory, ${layout}`, unit: "MB", samples: memory };
    }
  }
}
