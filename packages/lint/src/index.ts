// `rusty-enum/eslint`: one plugin for ESLint and oxlint.
import type { ESLint, Linter, Rule } from "eslint";
import manifest from "../../../package.json" with { type: "json" };
import { bindingNames } from "./rules/binding-names.js";
import { compiles } from "./rules/compiles.js";
import { missingArms } from "./rules/missing-arms.js";
import { mustUse } from "./rules/must-use/index.js";
import { noIdentityCompare } from "./rules/no-identity-compare/index.js";
import { noUnreachableArm } from "./rules/no-unreachable-arm.js";
import { noWildcardArm } from "./rules/no-wildcard-arm.js";

interface Plugin extends ESLint.Plugin {
  configs: { recommended: Linter.Config };
}

const recommendedRules = {
  "must-use": mustUse,
  "no-unreachable-arm": noUnreachableArm,
  "missing-arms": missingArms,
  "binding-names": bindingNames,
  "no-identity-compare": noIdentityCompare,
};
const rules = { ...recommendedRules, "no-wildcard-arm": noWildcardArm, compiles };

const recommended: Linter.Config = {
  name: "rusty-enum/recommended",
  rules: Object.fromEntries(
    Object.keys(recommendedRules).map((name) => [`rusty-enum/${name}`, "error"]),
  ),
};

/**
 * Catches dropped Results, arms that never run and values compared by identity.
 *
 * @example
 * export default [...tseslint.configs.recommendedTypeChecked, rustyEnum.configs.recommended];
 */
const plugin: Plugin = {
  meta: { name: "rusty-enum", namespace: "rusty-enum", version: manifest.version },
  rules: rules as Record<string, Rule.RuleModule>,
  configs: { recommended },
};
recommended.plugins = { "rusty-enum": plugin };

export default plugin;
