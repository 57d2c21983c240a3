// serde's `rename_all`, as it applies to variants. It changes the case of ASCII letters only.
import type { RenameRule } from "./types/options.js";

const lower = (name: string): string => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
const upper = (name: string): string => name.replace(/[a-z]/g, (letter) => letter.toUpperCase());

/** Every capital starts a word, so `HTTPError` is `H_T_T_P_Error`. */
const words = (name: string): string => name.replace(/(?!^)\p{Uppercase}/gu, "_$&");
const dashed = (name: string): string => words(name).replace(/_/g, "-");

export const renameRules: Record<RenameRule, (name: string) => string> = {
  lowercase: lower,
  UPPERCASE: upper,
  PascalCase: (name) => name,
  camelCase: (name) => name.replace(/^./, lower),
  snake_case: (name) => lower(words(name)),
  SCREAMING_SNAKE_CASE: (name) => upper(words(name)),
  "kebab-case": (name) => lower(dashed(name)),
  "SCREAMING-KEBAB-CASE": (name) => upper(dashed(name)),
};
