// The generated app that Vite and Next build.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { interleave } from "../interleave.js";
import type { Samples } from "../results.js";
import { write } from "../scratch.js";

const moduleCount = 1000;

function ordinaryCode(id: number): string {
  return `export interface Row${id} { id: number; label: string; tags: string[] }

export class Table${id} {
  private readonly rows = new Map<number, Row${id}>();
  add(row: Row${id}): this {
    if (this.rows.has(row.id)) throw new Error(\`Row \${row.id} is already in table ${id}\`);
    this.rows.set(row.id, row);
    return this;
  }
  tagged(tag: string): Row${id}[] {
    return [...this.rows.values()].filter((row) => row.tags.includes(tag));
  }
}

function tally(seed: number): number {
  const table = new Table${id}();
  for (let id = 0; id < seed % ${id + 2}; id++) {
    table.add({ id, label: \`row \${id}\`, tags: id % 2 ? ["odd"] : ["even", "m${id}"] });
  }
  return table.tagged("m${id}").reduce((sum, row) => sum + row.label.length, 0);
}
`;
}

function moduleWithoutSites(id: number): string {
  // One in ten calls String's `match`, as real code does.
  const result = id % 10 === 5 ? "String(tally(seed)).match(/1/g)?.length ?? 0" : "tally(seed)";
  return `${ordinaryCode(id)}\nexport default (seed: number): number => ${result};\n`;
}

function moduleWithSites(id: number): string {
  return `import { Enum, type EnumType, ifLet, match, matchPattern, matchTag } from "rusty-enum";
${ordinaryCode(id)}
interface Job { Idle: null; Run${id}: number; Span: [number, number] }
const Job = Enum<Job>();

function advance(job: EnumType<Job>): EnumType<Job> {
  return job.match({
    Idle: () => Job.Run${id}(1),
    Run${id}: (count) => {
      const total = tally(count);
      return total > 9 ? Job.Idle() : Job.Span(count, total);
    },
    Span: (from, to) => Job.Run${id}(to - from),
  });
}

type Reply = { type: "rows"; count: number } | { type: "error"; status: number };

function weigh(reply: Reply): number {
  const base = matchTag(reply, "type", { rows: ({ count }) => count, error: () => 0 });
  return matchPattern(reply, {
    "{ type: 'rows', count } if": [(count) => count > 9, () => base * 2],
    "{ type: 'error', status: 400..500 }": () => -1,
    _: () => base,
  });
}

export default (seed: number): number => {
  const job = advance(seed % 2 ? Job.Idle() : Job.Run${id}(seed));
  const size = match(job, { Span: (from, to) => to - from, _: () => 0 });
  return weigh({ type: "rows", count: size }) + (ifLet(job, "Run${id}", (count) => count) ?? 0);
};
`;
}

/**
 * Writes the modules afresh, and `src/total.ts`, which uses them all.
 * Returns how many modules hold sites: one in ten, or none.
 */
export function writeModules(home: string, withSites: boolean): number {
  rmSync(home, { recursive: true, force: true });
  write(join(home, "package.json"), '{ "private": true, "type": "module" }');
  const ids = Array.from({ length: moduleCount }, (_, id) => id);
  const holdsSites = (id: number) => withSites && id % 10 === 0;
  for (const id of ids) {
    const source = holdsSites(id) ? moduleWithSites(id) : moduleWithoutSites(id);
    write(join(home, `src/m${id}.ts`), source);
  }
  write(
    join(home, "src/total.ts"),
    `${ids.map((id) => `import m${id} from "./m${id}";`).join("\n")}
const modules = [${ids.map((id) => `m${id}`)}];
export const total = (seed: number) => modules.reduce((sum, run) => sum + run(seed), 0);
`,
  );
  return ids.filter(holdsSites).length;
}

/** How many modules' matches became switches in the scripts under `folder`. */
function compiledModules(folder: string): number {
  const scripts = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".js"))
    .map((file) => readFileSync(join(folder, file), "utf8"));
  const cases = scripts.join("").matchAll(/case ?["'`]Run(\d+)/g);
  return new Set([...cases].map(([, id]) => id)).size;
}

/** Times cold builds with and without the plugin, and checks that it did its job each time. */
export function compareBuilds(
  output: string,
  modulesWithSites: number,
  rounds: number,
  build: (env: Record<string, string>) => number,
): Promise<Samples> {
  return interleave(["none", "plugin"], rounds, (name) => {
    rmSync(output, { recursive: true, force: true });
    const milliseconds = build({ WITH_PLUGIN: name === "plugin" ? "1" : "" });
    const expected = name === "plugin" ? modulesWithSites : 0;
    const found = compiledModules(output);
    if (found !== expected) {
      throw new Error(
        `${output} holds ${found} compiled modules, where ${expected} were expected.`,
      );
    }
    return milliseconds;
  });
}

/** A config file's text, which does not even load the plugin unless it is wanted. */
export function configFile(withPlugin: string, without: string): string {
  return `export default process.env.WITH_PLUGIN ? ${withPlugin} : ${without};\n`;
}
