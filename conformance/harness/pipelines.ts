// Every way in which a program is built before it runs.
import type { Options } from "rusty-enum/babel";
import { minifySync } from "vite";
import { type Output, withBabel, withSwc } from "./compilers.js";
import { execute } from "./execute.js";
import { dialectOf, type Program, type SourceFile } from "./program.js";

export interface Pipeline {
  name: string;
  /** Without options it builds the control: the same tools without our plugin. */
  build(file: SourceFile, plugin?: Partial<Options>): Output;
  /** Whether its other tools can change a program by themselves, by dropping an error, say. */
  lossy: boolean;
  /** A minifier gives functions whatever names it likes. */
  minifies?: boolean;
}

export function minified<File extends SourceFile>(file: File): File {
  const { code, errors } = minifySync(file.format === "module" ? "a.mjs" : "a.cjs", file.code, {
    ...(file.format === "module" && { module: true }),
    mangle: { toplevel: file.format !== "script" },
  });
  if (errors[0]) throw new Error(`${file.name} cannot be minified: ${errors[0].message}`);
  return { ...file, code };
}

const lowered = { target: "es2017", commonjs: true } as const;

export const babel: Pipeline = {
  name: "Babel",
  build: (file, plugin) => withBabel(file, { plugin }),
  lossy: false,
};

export const swc: Pipeline = {
  name: "SWC",
  build: (file, plugin) => withSwc(file, { plugin }),
  lossy: false,
};

export const otherPipelines: Pipeline[] = [
  {
    name: "Babel, minified by Vite",
    build: (file, plugin) => minified(withBabel(file, { plugin })),
    lossy: true,
    minifies: true,
  },
  {
    name: "Babel, to ES2017 and CommonJS",
    build: (file, plugin) => withBabel(file, { plugin, ...lowered }),
    lossy: true,
  },
  {
    name: "SWC, runPluginFirst",
    build: (file, plugin) => withSwc(file, { plugin, runPluginFirst: true }),
    lossy: false,
  },
  {
    name: "SWC, minified",
    build: (file, plugin) => withSwc(file, { plugin, minify: true }),
    lossy: true,
    minifies: true,
  },
  {
    name: "SWC, to ES2017 and CommonJS",
    build: (file, plugin) => withSwc(file, { plugin, ...lowered }),
    lossy: true,
  },
];

export const pipelines: Pipeline[] = [babel, swc, ...otherPipelines];

/** The reference run. Only syntax that Node cannot run goes through a tool first. */
export function executeUncompiled({ files }: Program): Promise<string[]> {
  return execute(
    files.map((file) => {
      const { typescript, jsx, using } = dialectOf(file);
      return typescript || jsx || using ? withBabel(file, {}) : file;
    }),
  );
}
