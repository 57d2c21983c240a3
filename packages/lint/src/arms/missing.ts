// The arms that a match lacks, with names for their parameters.
import type { Pattern } from "../../../syntax/src/pattern/model.js";
import { parseArm } from "../../../syntax/src/pattern/parse-arm.js";
import type { File } from "../file.js";
import { keyText } from "../tree/edits.js";
import { freshName, parameterName } from "../tree/names.js";
import type { Type, Types } from "../types/types.js";
import { argumentsOf, tagsOf } from "../types/values.js";
import { type Match, subjectMembers } from "./match.js";
import { constantsOf, partsOf } from "./patterns.js";
import { keyLikeTheOthers, remainingTags, writtenKeys } from "./remaining.js";

export interface MissingArm {
  /** The case, for a message. */
  label: string;
  /** As source text. */
  key: string;
  parameters: string[];
}

const wildcardArm: MissingArm = { label: "_", key: "_", parameters: [] };

/** Gives names that differ from one another and from `taken`. */
function namer(taken: Iterable<string> = []): (wanted: string) => string {
  const used = new Set(taken);
  return (wanted) => {
    const name = freshName(wanted, (one) => used.has(one));
    used.add(name);
    return name;
  };
}

function missingTags(file: File, types: Types, match: Match): MissingArm[] {
  const remaining = remainingTags(types, match);
  if (!remaining || writtenKeys(types, match)?.has("_")) return [];
  const members = subjectMembers(types, match);
  const parametersOf = (tag: string): string[] => {
    if (match.kind === "variant") return argumentsOf(types, members, tag).map(({ name }) => name);
    return match.extra ? [parameterName(tag)] : [];
  };
  const arms = remaining.names.map((tag) => ({
    label: tag,
    key: keyLikeTheOthers(types, file.source, match, tag),
    parameters: parametersOf(tag).map(namer()),
  }));
  return remaining.isOpen ? [...arms, wildcardArm] : arms;
}

/** The types of the parts of `pattern`, and for a variant's arguments their names. */
function partsIn(
  types: Types,
  pattern: Pattern,
  members: Type[],
): { name?: string; members: Type[] }[] {
  const membersOf = (type: Type | undefined) => (type ? types.members(type) : []);
  const field = (key: string) => ({
    members: members.flatMap((member) => membersOf(types.property(member, key))),
  });
  if (pattern.type === "object") return pattern.fields.map(({ key }) => field(key));
  if (pattern.type === "array") return pattern.items.before.map((_, index) => field(`${index}`));
  if (pattern.type !== "variant" || pattern.items.rest) return [];
  return argumentsOf(types, members, pattern.name).map(({ name, type }) => ({
    name,
    members: membersOf(type),
  }));
}

/** A name for each `_` of `pattern` that stands for a variant's argument, in the order written. */
function wildcardNames(
  types: Types,
  pattern: Pattern,
  members: Type[],
  name?: string,
): (string | undefined)[] {
  if (pattern.type === "wildcard") {
    // The types refuse a binding that is spelt like a variant of its value.
    return [tagsOf(types, members, "_variant").names.includes(name ?? "") ? undefined : name];
  }
  const known = partsIn(types, pattern, members);
  return partsOf(pattern).flatMap((part, at) =>
    wildcardNames(types, part, known[at]?.members ?? [], known[at]?.name),
  );
}

const stringOrWildcard = /'[^']*'|"[^"]*"|(?<![\w$\xc0-\uffff])_(?![\w$\xc0-\uffff]|!?\s*:)/g;

/** The types spell each case that is not covered as a key that the arms must have. */
function missingPatterns(file: File, types: Types, match: Match): MissingArm[] {
  const expected = types.expectedAt(match.arms);
  const written = writtenKeys(types, match);
  const constants = constantsOf(file, match);
  if (!expected || !written || !constants) return [];
  const required = types
    .members(expected)
    .flatMap((member) => types.properties(member))
    .filter(({ name, optional }) => !optional && !written.has(name));
  const labels = [...new Set(required.map(({ name }) => name))].sort();

  const arms = labels.flatMap((label) => {
    const parsed = parseArm(label, constants);
    if ("reason" in parsed || parsed.pattern.type === "wildcard") return [];
    const names = wildcardNames(types, parsed.pattern, subjectMembers(types, match));
    const fresh = namer(constants);
    const parameters: string[] = [];
    const key = label.replace(stringOrWildcard, (token) => {
      const name = token === "_" && names.shift();
      if (!name) return token;
      parameters.push(fresh(name));
      return parameters.at(-1) as string;
    });
    return [{ label, key: keyText(key), parameters }];
  });
  // What is left is `_`, bare or with a note of why the types ask for it.
  return arms.length < labels.length ? [...arms, wildcardArm] : arms;
}

export const missingArmsOf = (file: File, types: Types, match: Match): MissingArm[] =>
  (match.kind === "pattern" ? missingPatterns : missingTags)(file, types, match);
