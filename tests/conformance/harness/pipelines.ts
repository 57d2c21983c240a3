// Every way in which a program is built before it runs.
import type { Options } from "rusty-enum/babel";
import { type Output, withBabel, withStandalone, withSwc } from "./compilers.js";
import { execute } from "./execute.js";
import { dialectOf, type Program, type SourceFile } from "./program.js";
import { minified, withEsbuild, withOxc } from "./tools/bundlers.js";
import { withTsc } from "./tools/tsc.js";

/** Without options it builds the control: the same tools without our compiler. */
type Build = (file: SourceFile, plugin?: Partial<Options>) => Output;

export interface Pipeline {
  /** Its first word is the engine. */
  name: string;
  build: Build;
  /** Set where its other tools can change a program by themselves, by dropping an error, say. */
  lossy?: "minifies" | "lowers";
}

/** For a first step that several pipelines have in common: it runs once for a file and its options. */
function shared(build: Build): Build {
  const built = new WeakMap<SourceFile, { plugin: unknown; output: Output }>();
  return (file, plugin) => {
    let last = built.get(file);
    if (!last || last.plugin !== plugin) last = { plugin, output: build(file, plugin) };
    built.set(file, last);
    return last.output;
  };
}

const es2017 = { target: "es2017", commonjs: true } as const;
const es5 = { target: "es5" } as const;

export const babel: Pipeline = {
  name: "Babel",
  build: shared((file, plugin) => withBabel(file, { plugin })),
};

export const swc: Pipeline = {
  name: "SWC",
  build: (file, plugin) => withSwc(file, { plugin }),
};

/** It leaves types in place, so its output is for another tool and not for running. */
export const bareStandalone: Pipeline = {
  name: "Standalone",
  build: shared((file, plugin) => withStandalone(file, { plugin })),
};

export const standalone: Pipeline = {
  name: "Standalone, then Oxc",
  build: shared((file, plugin) => withOxc(bareStandalone.build(file, plugin))),
};

const plain: Pipeline[] = [babel, swc, standalone];

const others: Pipeline[] = [
  {
    name: "Babel, minified by Vite",
    build: (file, plugin) => minified(babel.build(file, plugin)),
    lossy: "minifies",
  },
  {
    name: "Babel, to ES2017 and CommonJS",
    build: (file, plugin) => withBabel(file, { plugin, ...es2017 }),
    lossy: "lowers",
  },
  {
    name: "SWC, runPluginFirst",
    build: (file, plugin) => withSwc(file, { plugin, runPluginFirst: true }),
  },
  {
    name: "SWC, minified",
    build: (file, plugin) => withSwc(file, { plugin, minify: true }),
    lossy: "minifies",
  },
  {
    name: "SWC, to ES2017 and CommonJS",
    build: (file, plugin) => withSwc(file, { plugin, ...es2017 }),
    lossy: "lowers",
  },
  {
    name: "Babel, to ES5",
    build: (file, plugin) => withBabel(file, { plugin, ...es5 }),
    lossy: "lowers",
  },
  {
    name: "Babel, for React Native",
    build: (file, plugin) => withBabel(file, { plugin, reactNative: true }),
    lossy: "lowers",
  },
  {
    name: "SWC, to ES5",
    build: (file, plugin) => withSwc(file, { plugin, ...es5 }),
    lossy: "lowers",
  },
  {
    name: "Standalone, then Oxc, minified by Vite",
    build: (file, plugin) => minified(standalone.build(file, plugin)),
    lossy: "minifies",
  },
  {
    name: "Standalone, then esbuild",
    build: (file, plugin) => withEsbuild(bareStandalone.build(file, plugin)),
  },
  {
    name: "Standalone, then SWC to ES5",
    build(file, plugin) {
      const compiled = bareStandalone.build(file, plugin);
      const { code, format } = withSwc(compiled, es5);
      return { ...compiled, code, format };
    },
    lossy: "lowers",
  },
];

/** The pipelines whose name the expression matches, in any case. */
export function pipelinesNamed(expression = ""): Pipeline[] {
  const all = [...plain, ...others];
  const chosen = all.filter(({ name }) => new RegExp(expression, "i").test(name));
  if (chosen.length > 0) return chosen;
  const names = all.map(({ name }) => name).join("\n  ");
  throw new Error(`No pipeline's name matches /${expression}/. They are:\n  ${names}`);
}

export const pipelines: Pipeline[] = pipelinesNamed(process.env.CONFORMANCE_ONLY);
/** Each engine with no more after it than Node needs. */
export const plainPipelines: Pipeline[] = pipelines.filter((one) => plain.includes(one));
export const otherPipelines: Pipeline[] = pipelines.filter((one) => others.includes(one));

/** Only syntax that Node cannot run goes through a tool first. */
export function runnable(file: SourceFile): SourceFile {
  const { typescript, jsx, using } = dialectOf(file);
  if (typescript || jsx) return withTsc(file);
  // Unlike tsc, Babel leaves a sloppy file sloppy.
  return using ? withBabel(file, {}) : file;
}

const references = new WeakMap<SourceFile[], Promise<string[]>>();

/** The reference run. */
export function executeUncompiled({ files }: Program): Promise<string[]> {
  const lines = references.get(files) ?? execute(files.map(runnable));
  references.set(files, lines);
  return lines;
}
