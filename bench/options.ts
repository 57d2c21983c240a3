import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { type EngineName, engineNames } from "./engines/catalog.js";
import { speedWork } from "./programs/catalog.js";
import { contenders } from "./programs/contenders.js";
import { memoryWork } from "./programs/memory-work.js";
import { typeWork } from "./programs/type-work.js";
import { type SectionName, sectionNames } from "./results.js";
import { bundlers } from "./sections/next.js";
import { scalingTools } from "./sections/scaling.js";
import { viteProjects } from "./sections/vite.js";

export interface Options {
  help: boolean;
  sections: SectionName[];
  engines: EngineName[];
  work: string[];
  contenders: string[];
  /** Each section has its own default. */
  rounds?: number;
  turns: number;
  slice: number;
  warmup: number;
  sites?: number;
  matches: number;
  patience: number;
  from: string[];
  json?: string;
  markdown?: string;
  svg?: string;
}

const workNames: Record<SectionName, string[]> = {
  speed: speedWork.map(({ name }) => name),
  memory: memoryWork.map(({ name }) => name),
  bundle: ["example"],
  vite: viteProjects.map(({ name }) => name),
  next: bundlers,
  scaling: Object.keys(scalingTools),
  types: typeWork(1).map(({ name }) => name),
  lint: ["eslint"],
  generate: ["generate"],
};
const contenderNames = contenders.map(({ name }) => name);
// Node 24 needs some hundreds of milliseconds to reach its top tier.
const counts = { turns: 8, slice: 12, warmup: 600, matches: 200, patience: 15 };

export const usage: string = `npm run bench -- [flags]

With no flags: every section but next and lint, on the running Node.
Lists are comma-separated, and a name may end in *.

  --all               every section and every engine
  --sections <list>   ${sectionNames.join(", ")}
  --engines <list>    ${engineNames.join(", ")} (for speed and memory)
  --contenders <list> ${contenderNames.join(", ")}
  --work <list>       runs only the sections that hold it:
${sectionNames.map((name) => `${" ".repeat(24)}${name}: ${workNames[name].join(", ")}`).join("\n")}

  --rounds <n>        fresh processes for each contender; each piece of work has its own default
  --turns <n>         speed: timings in each round (${counts.turns})
  --slice <ms>        speed: the length of one timing (${counts.slice})
  --warmup <ms>       speed: untimed running at the start of a round (${counts.warmup})
  --sites <n>         scaling: sites in the smaller file (babel 100, the others 500)
  --matches <n>       types: exhaustive matches in tsc-match (${counts.matches})
  --patience <s>      types: when to stop waiting for ts-pattern (${counts.patience})

  --json <file>       save every sample
  --from <files>      start from saved runs; measures only what --sections or --work names
  --markdown <file>   write the tables, between the page's result markers if it exists
  --svg <file>        write the chart`;

function choose<Name extends string>(flag: string, list: string, valid: readonly Name[]): Name[] {
  const chosen = list.split(",").flatMap((pattern) => {
    const found = valid.filter((name) =>
      pattern.endsWith("*") ? name.startsWith(pattern.slice(0, -1)) : name === pattern,
    );
    if (found.length === 0) {
      throw new Error(`--${flag} has no "${pattern}". Choose from: ${valid.join(", ")}.`);
    }
    return found;
  });
  return valid.filter((name) => chosen.includes(name));
}

function count(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(text)) {
    throw new Error(`--${flag} takes a whole number above zero, not "${text}".`);
  }
  return Number(text);
}

/** npm runs a workspace's script in its folder; paths are meant from where npm was called. */
function path(file: string): string {
  return resolve(process.env.INIT_CWD ?? "", file);
}

export function readOptions(args: string[]): Options {
  const text = { type: "string" } as const;
  const { values } = parseArgs({
    args,
    options: {
      help: { type: "boolean", default: false },
      all: { type: "boolean", default: false },
      ...{ sections: text, engines: text, work: text, contenders: text },
      ...{ rounds: text, turns: text, slice: text, warmup: text },
      ...{ sites: text, matches: text, patience: text },
      ...{ from: text, json: text, markdown: text, svg: text },
    },
  });

  let named = sectionNames.filter((name) => name !== "next" && name !== "lint" && !values.from);
  if (values.all || values.work) named = [...sectionNames];
  if (values.sections) named = choose("sections", values.sections, sectionNames);
  const work = choose(
    "work",
    values.work ?? "*",
    (named.length > 0 ? named : sectionNames).flatMap((name) => workNames[name]),
  );

  return {
    help: values.help,
    sections: named.filter((name) => workNames[name].some((one) => work.includes(one))),
    engines: choose("engines", values.engines ?? (values.all ? "*" : "node"), engineNames),
    work,
    contenders: choose("contenders", values.contenders ?? "*", contenderNames),
    rounds: count("rounds", values.rounds),
    turns: count("turns", values.turns) ?? counts.turns,
    slice: count("slice", values.slice) ?? counts.slice,
    warmup: count("warmup", values.warmup) ?? counts.warmup,
    sites: count("sites", values.sites),
    matches: count("matches", values.matches) ?? counts.matches,
    patience: count("patience", values.patience) ?? counts.patience,
    from: values.from?.split(",").map(path) ?? [],
    json: values.json && path(values.json),
    markdown: values.markdown && path(values.markdown),
    svg: values.svg && path(values.svg),
  };
}
