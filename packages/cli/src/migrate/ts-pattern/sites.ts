// Finds a file's uses of ts-pattern.
import { dirname } from "node:path";
import type { NodePath } from "@babel/traverse";
import { above, dependenciesIn } from "../files.js";
import { type Context, leave, leftSite, type Site } from "../site.js";
import type { Source } from "../source/parse.js";
import type { Reference, Usage } from "../source/references.js";
import { callOf, child, keyOf } from "../source/syntax.js";
import { linksAfter } from "./chain.js";
import { convertChain } from "./convert-chain.js";
import { convertIsMatching } from "./is-matching.js";
import { PatternReader } from "./read-pattern.js";

/** Earlier versions read some patterns differently, and run handlers at another time. */
function isBeforeVersion5({ path }: Source): boolean {
  const ranges = above(dirname(path), "package.json").map(
    (each) => dependenciesIn(each)["ts-pattern"],
  );
  return /^[~^=v]*[0-4](\.|$)/.test(String(ranges.find((range) => range !== undefined)));
}

const isPatternMaker = ({ name }: Reference): boolean => name === "P" || name === "Pattern";

export function tsPatternSites(source: Source, { references, mentions }: Usage): Site[] {
  const exportAt = (path: NodePath) =>
    references.find((each) => each.path.node === path.node)?.name;
  const catchesError = references.some(({ name }) => name === "NonExhaustiveError");
  const isOld = references.length > 0 && isBeforeVersion5(source);

  function siteOf({ path, name }: Reference): Site {
    const call = callOf(path);
    if (name === "NonExhaustiveError")
      return leftSite(path, "converted matches throw a MatchError: test for that too");
    if (!call || (name !== "match" && name !== "isMatching")) {
      return leftSite(path, `${name === "*" ? "the module" : name} is used outside a match`);
    }
    const last = (name === "match" && linksAfter(call).at(-1)) || call;
    const convert = (context: Context) => {
      if (isOld) leave("package.json asks for a ts-pattern before version 5: upgrade it first");
      context.drop(path);
      const reader = new PatternReader(context, exportAt);
      if (name === "isMatching") return convertIsMatching(context, reader, call);
      if (catchesError && keyOf(child(last, "callee")) !== "otherwise")
        leave("this file expects a NonExhaustiveError, which the match would no longer throw");
      return convertChain(context, reader, call);
    };
    return { path: last, convert };
  }

  const sites = references.filter((each) => !isPatternMaker(each)).map(siteOf);
  const calls = new Set(sites.map(({ path }) => path.node));
  const isLoose = ({ path }: Reference) => !path.find(({ node }) => calls.has(node));
  // A pattern in a variable is one site, however many times it says `P`.
  const loose = new Map(
    references
      .filter(isPatternMaker)
      .filter(isLoose)
      .map((each) => [each.path.getStatementParent(), each]),
  );
  return [
    ...sites,
    ...[...loose.values()].map(siteOf),
    ...mentions.map((path) =>
      leftSite(
        path,
        "ts-pattern is re-exported, mocked or loaded in another way than by a plain import",
      ),
    ),
  ];
}
