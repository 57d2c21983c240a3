import { siteHint } from "../../../syntax/src/text-filter.js";
import type { Config } from "./config.js";
import { extensions, loaderBeside } from "./loader.js";
import type { Options } from "./options.js";

const scripts = `*.{${extensions.join(",")}}`;

export function withTurbopackRule(config: Config, given: Options): Config {
  const rules = config.turbopack?.rules;
  const { entry, others } = loaderBeside([rules?.[scripts] ?? []].flat(), given);
  // Turbopack tests the text itself, so most files never leave Rust. `foreign` is node_modules,
  // less `transpilePackages`.
  const condition = { all: [{ not: "foreign" }, { content: siteHint(entry.options.options) }] };
  return {
    ...config,
    turbopack: {
      ...config.turbopack,
      rules: { ...rules, [scripts]: [...others, { condition, loaders: [entry] }] },
    },
  };
}
