import { bindingNames, compiles, missingArms, noUnreachableArm, noWildcardArm } from "./arms.js";
import type { Case } from "./case.js";
import { mustUse } from "./must-use.js";
import { noIdentityCompare } from "./no-identity-compare.js";

const byRule: Record<string, Case[]> = {
  "must-use": mustUse,
  "no-unreachable-arm": noUnreachableArm,
  "missing-arms": missingArms,
  "binding-names": bindingNames,
  "no-identity-compare": noIdentityCompare,
  "no-wildcard-arm": noWildcardArm,
  compiles,
};

export const ruleNames = Object.keys(byRule);

const fromRuntime =
  `asyncMatch Enum EnumType equals match matchPattern matchTag None Ok Option Result
  ResultValue Some toPlain`.split(/\s+/);
const fromLib =
  `action chain count find flag found ids job Job jobs lookalike maybe odd other Outcome
  plain role Role router save Saved saveLater seen store theirs theirsLater when zero`.split(/\s+/);

function importsFor(code: string): string {
  const used = (names: string[]) =>
    names.filter((name) => new RegExp(`(?<!const )\\b${name}\\b`).test(code)).join(", ");
  const runtime = used(fromRuntime) && `import { ${used(fromRuntime)} } from "rusty-enum"; `;
  return `${runtime}import { ${used(fromLib)} } from "../lib.js";`;
}

/** Each case as a file in the folder of its rule, with the offsets of what is to be reported. */
export const cases = Object.entries(byRule).flatMap(([rule, list]) =>
  list.map((one, index) => {
    const parts = `${importsFor(one.code.replace(/[«»]/g, ""))}\n${one.code}`.split(/[«»]/);
    const offsetOf = (count: number) => parts.slice(0, count).join("").length;
    const ranges = parts.flatMap((_, at) => (at % 2 ? [[offsetOf(at), offsetOf(at + 1)]] : []));
    return { ...one, rule, file: `${rule}/${index}.ts`, text: parts.join(""), ranges };
  }),
);
