// Plain scripts are compiled as written, before React Compiler can move their arms out of the call.
// All else is compiled last, once it is JavaScript: Vue's and Svelte's compilers give meaning to
// where an expression stands (`$derived`, `$:`).
import type { Plugin } from "vite";
import type { FileFilter, Settings } from "../shared/options.js";
import { summaryHook, transformHook } from "../shared/transform-hook.js";
import { hasCounters, willCount } from "./istanbul.js";

const plainScript = /^[^?]*\.[cm]?[jt]sx?$/;
const svelteModule = /\.svelte\.(?:[^./\\]+\.)*[jt]s$/;

export interface Shared {
  settings: Settings;
  isWanted: FileFilter;
  warned: Map<string, string>;
  /** The plugins that may run babel-plugin-istanbul. A file that it counts is compiled last too. */
  babel: Plugin[];
}

const countedTooLate = (id: string): string =>
  `rusty-enum: istanbul has counted the compiled code of ${id}, so its coverage is wrong. Leave rustyEnum() out of this build, or use vite-plugin-istanbul.`;

/** For one environment, whose modules go through both. */
export function twoPasses(name: string, { settings, isWanted, warned, babel }: Shared): Plugin[] {
  const early = transformHook(settings, { isWanted, warned, isEarly: true });
  const late = transformHook(settings, { isWanted, warned });
  const compiledEarly = new Set<string>();
  return [
    {
      name: `${name}:early`,
      transform: {
        order: "pre",
        filter: {
          ...early.filter,
          id: { include: plainScript, exclude: [...early.filter.id.exclude, svelteModule] },
        },
        async handler(code, id, meta) {
          // Vite reads hook filters only from 6.3.
          if (!plainScript.test(id) || svelteModule.test(id)) return null;
          const result = early.handler.call(this, code, id, meta);
          if (!result?.code || (await willCount(babel, this, id, meta))) return null;
          compiledEarly.add(id);
          return result;
        },
      },
    },
    {
      name,
      ...summaryHook(settings),
      transform: {
        filter: late.filter,
        handler(code, id, meta) {
          if (!compiledEarly.delete(id)) return late.handler.call(this, code, id, meta);
          if (hasCounters(code)) this.warn(countedTooLate(id));
          return null;
        },
      },
    },
  ];
}
