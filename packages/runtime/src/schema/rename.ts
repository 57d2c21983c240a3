// serde's `rename_all`. It changes the case of ASCII letters only.
import { listed, refuse } from "./messages.js";
import type { RenameRule } from "./types/options.js";

type Rules = Record<RenameRule, (name: string) => string>;

const same = (name: string): string => name;
const lower = (name: string): string => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
const upper = (name: string): string => name.replace(/[a-z]/g, (letter) => letter.toUpperCase());
const dashed = (name: string): string => name.replace(/_/g, "-");
const camel = (name: string): string => name.replace(/^./, lower);

/** Every capital starts a word, so `HTTPError` is `H_T_T_P_Error`. */
const words = (name: string): string => name.replace(/(?!^)\p{Uppercase}/gu, "_$&");

/** For names in PascalCase. */
export const variantRules: Rules = {
  lowercase: lower,
  UPPERCASE: upper,
  PascalCase: same,
  camelCase: camel,
  snake_case: (name) => lower(words(name)),
  SCREAMING_SNAKE_CASE: (name) => upper(words(name)),
  "kebab-case": (name) => lower(dashed(words(name))),
  "SCREAMING-KEBAB-CASE": (name) => upper(dashed(words(name))),
};

const pascal = (name: string): string =>
  name.replace(/(?:^_*|_+)(.?)/g, (_, initial) => upper(initial));

/** For names in snake_case. */
export const fieldRules: Rules = {
  lowercase: same,
  UPPERCASE: upper,
  PascalCase: pascal,
  camelCase: (name) => camel(pascal(name)),
  snake_case: same,
  SCREAMING_SNAKE_CASE: upper,
  "kebab-case": dashed,
  "SCREAMING-KEBAB-CASE": (name) => upper(dashed(name)),
};

/** `need` is the start of the error, such as "renameAll needs". */
export function checkRule(rule: unknown, need: string, isAllowed = true): void {
  const rules = Object.keys(fieldRules);
  if (rule !== undefined && !(isAllowed && rules.includes(rule as string))) {
    refuse(`${need} one of ${listed(rules)}`);
  }
}

/** Throws if two variants, or two fields, share a name in JSON. */
export function checkLabels(members: { name: string; labels: string[] }[], prefix = ""): void {
  const owners = new Map<string, string>();
  for (const { name, labels } of members) {
    for (const label of labels) {
      const owner = owners.get(label) ?? name;
      if (owner !== name) refuse(`${prefix}${owner} and ${name} are both "${label}"`);
      owners.set(label, name);
    }
  }
}
