import { createRequire } from "node:module";
import type { Compile } from "../../../bundlers/src/compile/types.js";
import { defineRule } from "../rule.js";
import { asMethodCall, type Call, wordOf } from "../tree/nodes.js";
import { isValue, settled } from "../types/values.js";

let compile: Compile | undefined;

/** `rusty-enum/compiler`, by its path and only on demand. This code runs from several depths. */
function loadCompiler(): Compile {
  const here = import.meta.url;
  const packages = here.slice(0, here.lastIndexOf("/lint/"));
  return createRequire(`${packages}/`)("./bundlers/dist/cjs/compiler.js").compile;
}

export const compiles = defineRule({
  description: "Report a site that the compilers leave to the runtime",
  messages: {
    site: "Left to the runtime ({{reason}}): {{message}}. To change that, {{remedy}}.",
    file: "{{warning}}",
  },
  create(file, report) {
    /** By where the word of each begins. */
    const calls = new Map<string, Call>();

    function isForeign(call: Call | undefined): boolean | undefined {
      const method = call && asMethodCall(call);
      return file.ask((types) => {
        const type = method && types.typeOf(method.receiver);
        if (!type || !types.has(type, "match")) return false;
        return !settled(types, type).some((member) => isValue(types, member));
      });
    }

    return {
      CallExpression(call) {
        const { line, column } = wordOf(call).loc.start;
        calls.set(`${line}:${column + 1}`, call);
      },
      "Program:exit"() {
        compile ??= loadCompiler();
        const { methods, importSources } = file.options;
        const { sites, warning } = compile(file.source.text, file.name, { methods, importSources });
        const point = (line: number, column: number) => {
          const start = { line, column: column - 1 };
          return { loc: { start, end: start } };
        };
        if (warning) report({ at: point(1, 1), message: "file", data: { warning } });
        for (const { kind, line, column, reason, message = "", remedy = "" } of sites) {
          const call = calls.get(`${line}:${column}`);
          if (!reason || reason === "methods-skip" || (kind === "method" && isForeign(call)))
            continue;
          const at = call ? wordOf(call) : point(line, column);
          report({ at, message: "site", data: { reason, message, remedy } });
        }
      },
    };
  },
});
