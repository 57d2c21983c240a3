import { createFilter, type FilterPattern, type Plugin, version } from "vite";
import { invalidOption, type Options, readOptions } from "../../babel-plugin/src/options.js";
import { reportLines } from "../../babel-plugin/src/report.js";
import { mayHoldSite } from "../../babel-plugin/src/sites/text-filter.js";
import { compileModule } from "./vite/compile-module.js";
import { sitesAsWritten } from "./vite/sites-as-written.js";
import { requireVersion } from "./vite/versions.js";

export interface ViteOptions extends Options {
  /** Files to compile. By default, every script and every Vue or Svelte component. */
  include?: FilterPattern;
  /** Files to leave alone. By default `node_modules`, unless `include` is given. */
  exclude?: FilterPattern;
  /** Compile in the dev server too. By default only builds are compiled. */
  dev?: boolean;
}

const scripts = /\.(?:[cm]?[jt]sx?|vue|svelte)(?:\?|$)/;
const notCode = /[?&](?:raw|url|type=style)(?:&|$)/;

function checkPattern(name: string, pattern: unknown): void {
  const isValid = (item: unknown): boolean => typeof item === "string" || item instanceof RegExp;
  if (![pattern ?? []].flat().every(isValid)) {
    throw invalidOption(name, "a glob, a RegExp or an array of them", pattern);
  }
}

/**
 * Compiles `match` and `ifLet` calls into inline switches.
 *
 * @example
 * export default defineConfig({ plugins: [rustyEnum()] });
 */
export default function rustyEnum(viteOptions: ViteOptions = {}): Plugin {
  requireVersion("Vite", version, "6.3");
  const options = readOptions(viteOptions, ["include", "exclude", "dev"]);
  const { include, exclude = include ? [] : /\/node_modules\//, dev = false } = viteOptions;
  checkPattern("include", include);
  checkPattern("exclude", exclude);
  if (typeof dev !== "boolean") throw invalidOption("dev", "true or false", dev);

  let isWanted = createFilter(include, exclude);
  const reported = new Map<string, string>();

  return {
    name: "rusty-enum",
    // After the frameworks: their compilers give meaning to where an expression stands
    // (`$derived`, `$:`, Solid's JSX), and what they put out is plain JavaScript.
    enforce: "post",
    apply: (_, { command }) => dev || command === "build",
    configResolved({ root }) {
      isWanted = createFilter(include, exclude, { resolve: root });
    },
    transform: {
      filter: { id: { include: scripts, exclude: notCode }, code: /match|ifLet/ },
      async handler(code, id) {
        const [filename = id] = id.split("?");
        if (!isWanted(filename) || !mayHoldSite(code, options)) return null;

        const { mode, config } = this.environment;
        const sourceMaps = mode !== "build" || config.build.sourcemap !== false;
        const result = await compileModule(code, filename, options, { sourceMaps });
        if ("failure" in result) {
          this.warn(`rusty-enum: ${filename} left to the runtime: ${result.failure}`);
          return null;
        }
        if (options.report === true && result.sites.some((site) => !site.compiled)) {
          const lines = reportLines(
            filename,
            await sitesAsWritten(filename, options, result.sites),
          );
          // Client and server builds, and a component's blocks, all come by with the same file.
          if (reported.get(filename) !== lines.join()) for (const line of lines) this.warn(line);
          reported.set(filename, lines.join());
        }
        return result.output;
      },
    },
  };
}
