import { type Pattern, parse } from "./parse.js";
import type { Constants } from "./tests.js";

/** Which names were constants decides how a text was read. */
interface Assumptions {
  readonly constantNames: string[];
  readonly otherNames: string[];
}

interface Reading extends Assumptions {
  readonly pattern: Pattern;
  /** Another reading of the same text. */
  readonly earlier: Reading | undefined;
}

/** All the keys of one match. */
export interface Site extends Assumptions {
  readonly keys: string[];
  readonly patterns: Pattern[];
  readonly guardedKeys: string[];
}

/** Patterns made from data would otherwise fill the cache without end. */
const maxReadings = 4096;
let readingCount = 0;
const readings = /* @__PURE__ */ new Map<string, Reading>();
/** The latest site to start with each key. It spares a lookup for each of the others. */
const sites = /* @__PURE__ */ new Map<string | undefined, Site>();

const isConstant = (constants: Constants, name: string): boolean =>
  constants != null && Object.prototype.propertyIsEnumerable.call(constants, name);

const holds = ({ constantNames, otherNames }: Assumptions, constants: Constants): boolean =>
  constants == null
    ? constantNames.length === 0
    : constantNames.every((name) => isConstant(constants, name)) &&
      !otherNames.some((name) => isConstant(constants, name));

const read = (text: string, constants: Constants): Reading => {
  for (let known = readings.get(text); known; known = known.earlier) {
    if (holds(known, constants)) return known;
  }
  const constantNames: string[] = [];
  const otherNames: string[] = [];
  const pattern = parse(text, (name) => {
    const names = isConstant(constants, name) ? constantNames : otherNames;
    if (!names.includes(name)) names.push(name);
    return names === constantNames;
  });
  if (++readingCount > maxReadings) {
    readings.clear();
    sites.clear();
    readingCount = 1;
  }
  const reading = { pattern, constantNames, otherNames, earlier: readings.get(text) };
  readings.set(text, reading);
  return reading;
};

const newSite = (keys: string[], constants: Constants): Site => {
  const site: Site = { keys, patterns: [], guardedKeys: [], constantNames: [], otherNames: [] };
  for (const key of keys) {
    const { pattern, constantNames, otherNames } = read(key, constants);
    site.patterns.push(pattern);
    if (pattern.isGuarded) site.guardedKeys.push(key);
    for (const name of constantNames) site.constantNames.push(name);
    for (const name of otherNames) site.otherNames.push(name);
  }
  sites.set(keys[0], site);
  return site;
};

/** Throws if any key is malformed. */
export const siteOf = (arms: object, constants: Constants): Site => {
  const keys = Object.keys(arms);
  const site = sites.get(keys[0]);
  return site?.keys.length === keys.length &&
    site.keys.every((key, index) => key === keys[index]) &&
    holds(site, constants)
    ? site
    : newSite(keys, constants);
};
