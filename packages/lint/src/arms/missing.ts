// The arms that a match lacks, with names for their parameters.
import type { Pattern } from "../../../syntax/src/pattern/model.js";
import { parseArm } from "../../../syntax/src/pattern/parse-arm.js";
import type { File } from "../file.js";
import { keyText } from "../tree/edits.js";
import { freshName, parameterName } from "../tree/names.js";
import type { Type, Types } from "../types/types.js";
import { argumentsOf, tagsOf } from "../types/values.js";
import { type Match, subjectMembers } from "./match.js";
import { constantsOf, partsOf, patternArms } from "./patterns.js";
import { keyLikeTheOthers, remainingTags, writtenKeys } from "./remaining.js";
import { coverOf } from "./uncovered/cover.js";
import { uncoveredCases } from "./uncovered/index.js";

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

/** The types spell cases that are not covered as keys that the arms must have. */
function requiredKeys(types: Types, match: Match): string[] {
  const expected = types.expectedAt(match.arms);
  const written = writtenKeys(types, match);
  if (!expected || !written) return [];
  const required = types
    .members(expected)
    .flatMap((member) => types.properties(member))
    .filter(({ name, optional }) => !optional && !written.has(name));
  return [...new Set(required.map(({ name }) => name))].sort();
}

const testsClass = (pattern: Pattern): boolean =>
  pattern.type === "instance" || partsOf(pattern).some(testsClass);

/** Only the types know what a class covers. They name all cases while none has parts. */
function allCases(
  file: File,
  types: Types,
  match: Match,
  required: string[],
): string[] | undefined {
  const arms = patternArms(file, match);
  const subject = types.typeOf(match.subject);
  if (!subject || !arms.every((arm) => !!arm)) return undefined;
  const patterns = arms.filter(({ guarded }) => !guarded).map(({ pattern }) => pattern);
  if (patterns.some(testsClass) && !required.some((key) => /[([{]/.test(key))) return undefined;
  const constants = match.extra && types.typeOf(match.extra);
  return uncoveredCases(
    types,
    subject,
    patterns.map((pattern) => coverOf(types, constants, pattern)),
  );
}

function missingPatterns(file: File, types: Types, match: Match): MissingArm[] {
  const required = requiredKeys(types, match);
  const constants = constantsOf(file, match);
  if (required.length === 0 || !constants) return [];
  const subject = subjectMembers(types, match);
  const labels = allCases(file, types, match, required) ?? required;

  const arms = labels.flatMap((label) => {
    const parsed = parseArm(label, constants);
    if ("reason" in parsed || parsed.pattern.type === "wildcard") return [];
    const names = wildcardNames(types, parsed.pattern, subject);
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
  // What is left needs `_`: a case that no pattern can spell, or a note of the types' limits.
  return arms.length < labels.length ? [...arms, wildcardArm] : arms;
}

export const missingArmsOf = (file: File, types: Types, match: Match): MissingArm[] =>
  (match.kind === "pattern" ? missingPatterns : missingTags)(file, types, match);
