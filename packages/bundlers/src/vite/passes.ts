// Plain scripts are compiled as written, before React Compiler can move their arms out of the call.
// All else is compiled last, once it is JavaScript: Vue's and Svelte's compilers give meaning to
// where an expression stands (`$derived`, `$:`).
import type { Plugin } from "vite";
import type { FileFilter, Settings } from "../shared/options.js";
import { transformHook } from "../shared/transform-hook.js";

const plainScript = /^[^?]*\.[cm]?[jt]sx?$/;
const svelteModule = /\.svelte\.(?:[^./\\]+\.)*[jt]s$/;

export interface Shared {
  settings: Settings;
  isWanted: FileFilter;
  warned: Map<string, string>;
}

/** For one environment, whose modules go through both. */
export function twoPasses(name: string, { settings, isWanted, warned }: Shared): Plugin[] {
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
        handler(code, id, meta) {
          // Vite reads hook filters only from 6.3.
          const isPlain = plainScript.test(id) && !svelteModule.test(id);
          const result = isPlain ? early.handler.call(this, code, id, meta) : null;
          if (result) compiledEarly.add(id);
          return result;
        },
      },
    },
    {
      name,
      transform: {
        filter: late.filter,
        handler(code, id, meta) {
          return compiledEarly.delete(id) ? null : late.handler.call(this, code, id, meta);
        },
      },
    },
  ];
}
