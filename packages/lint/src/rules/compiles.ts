import { createRequire } from "node:module";
import type { Compile, SiteRecord } from "../../../bundlers/src/compile/types.js";
import type { File } from "../file.js";
import { meaningOf } from "../meaning.js";
import { defineRule } from "../rule.js";
import { asMethodCall, type Call, wordOf } from "../tree/nodes.js";
import { isValue } from "../types/values.js";

let compile: Compile | undefined;

/** `rusty-enum/compiler`, by its path and only on demand. This code runs from several depths. */
function loadCompiler(): Compile {
  const here = import.meta.url;
  const packages = here.slice(0, here.lastIndexOf("/lint/"));
  return createRequire(`${packages}/`)("./bundlers/dist/cjs/compiler.js").compile;
}

/** The compilers cannot tell another library's `match` from ours. The types can. */
function isForeign(file: File, { kind, reason }: SiteRecord, call: Call): boolean | undefined {
  return file.ask((types) => {
    if (reason === "not-imported") return meaningOf(file, call.callee) === undefined;
    const method = kind === "method" ? asMethodCall(call) : undefined;
    const type = method && types.typeOf(method.receiver);
    const members = type ? types.members(type) : [];
    return members.length > 0 && !members.some((member) => isValue(types, member));
  });
}

export const compiles = defineRule({
  description: "Report a site that the compilers leave to the runtime",
  messages: {
    site: "Left to the runtime ({{reason}}): {{message}}. To change that, {{remedy}}.",
    file: "{{warning}}",
  },
  create(file, report) {
    if (!file.isScript) return {};
    /** By where the word of each begins. */
    const calls = new Map<string, Call>();

    return {
      CallExpression(call) {
        const { line, column } = wordOf(call).loc.start;
        calls.set(`${line}:${column + 1}`, call);
      },
      "Program:exit"() {
        compile ??= loadCompiler();
        const options = { ...file.options, report: "data" } as const;
        const { sites, warning } = compile(file.source.text, file.name, options);
        const point = (line: number, column: number) => {
          const start = { line, column: column - 1 };
          return { loc: { start, end: start } };
        };
        if (warning) report({ at: point(1, 1), message: "file", data: { warning } });
        for (const site of sites) {
          const { line, column, reason, message = "", remedy = "" } = site;
          const call = calls.get(`${line}:${column}`);
          if (!reason || reason === "methods-skip" || (call && isForeign(file, site, call)))
            continue;
          const at = call ? wordOf(call) : point(line, column);
          report({ at, message: "site", data: { reason, message, remedy } });
        }
      },
    };
  },
});
