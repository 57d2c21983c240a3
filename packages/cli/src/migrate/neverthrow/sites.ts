// Finds a file's uses of neverthrow.
import { realpathSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import type { NodePath } from "@babel/traverse";
import { dependenciesIn, nearest } from "../files.js";
import { type Facts, leave, leftSite, operandText, type Site } from "../site.js";
import { edit } from "../source/editor.js";
import { importsOf, type Usage } from "../source/references.js";
import { argumentsOf, child, isMember, namesOf } from "../source/syntax.js";
import { methodSite } from "./methods.js";
import { nameSite } from "./names.js";
import { isPlainly, isResult } from "./results.js";

/** Our `value` and `error` are getters that both sides inherit, so `in` cannot tell the sides apart. */
function presenceSite(facts: Facts, test: NodePath): Site | undefined {
  const [key, value] = [child(test, "left").node, child(test, "right")];
  if (key.type !== "StringLiteral" || (key.value !== "value" && key.value !== "error"))
    return undefined;
  const type = facts.typeOf(value);
  if (!isResult(type)) return undefined;
  return {
    path: test,
    convert(context) {
      if (!isPlainly(type, isResult))
        leave(`\`"${key.value}" in\` tests something that need not be a Result`);
      return [
        edit(test, `${operandText(context, value)}.${key.value === "value" ? "isOk" : "isErr"}()`),
      ];
    },
  };
}

const readsOwnFields =
  /^(JSON\.stringify|structuredClone|Object\.(keys|values|entries|assign|hasOwn))$|\.(json|send|postMessage)$/;

/** The operands whose own fields an expression lists or copies. */
function copiedBy(path: NodePath): NodePath[] {
  const { node, parent } = path;
  if (node.type === "SpreadElement" && parent.type === "ObjectExpression")
    return [child(path, "argument")];
  if (node.type !== "CallExpression") return [];
  const callee = child(path, "callee");
  const name =
    namesOf(callee)?.join(".") ??
    (isMember(callee) ? `.${(callee.node.property as { name?: string }).name}` : "");
  return readsOwnFields.test(name) ? argumentsOf(path) : [];
}

/** Whether an installed package makes or takes neverthrow's Results. Those of the project are converted. */
function packageUsesNeverthrow(from: string, module: string): boolean {
  const name = /^(@[^/]+\/)?[^./][^/]*/.exec(module)?.[0];
  const manifest = name && nearest(dirname(from), join("node_modules", name, "package.json"));
  if (!manifest || name === "neverthrow" || name === "rusty-enum") return false;
  return (
    realpathSync(manifest).includes(`${sep}node_modules${sep}`) &&
    "neverthrow" in dependenciesIn(manifest, false)
  );
}

export function neverthrowSites(facts: Facts, { references, mentions }: Usage): Site[] {
  const { source } = facts;
  const [first] = references;
  if (first && facts.typeOf(first.path) === undefined) {
    return references.map(({ path }) =>
      leftSite(path, "neverthrow is converted by its types: install TypeScript 5.4 or later"),
    );
  }
  if (first && !nearest(dirname(source.path), join("node_modules", "neverthrow", "package.json"))) {
    return references.map(({ path }) =>
      leftSite(path, "neverthrow is converted by its types: install the project's dependencies"),
    );
  }
  const sites: (Site | undefined)[] = references.map(nameSite);
  source.program.traverse({
    enter(path) {
      if (isMember(path)) sites.push(methodSite(facts, path));
      else if (path.node.type === "BinaryExpression" && path.node.operator === "in")
        sites.push(presenceSite(facts, path));
      for (const operand of copiedBy(path)) {
        if (isResult(facts.typeOf(operand)))
          sites.push(
            leftSite(
              operand,
              "a Result's own fields are copied or sent, and ours have other names",
            ),
          );
      }
    },
  });
  for (const path of mentions)
    sites.push(
      leftSite(
        path,
        "neverthrow is re-exported, mocked or loaded in another way than by a plain import",
      ),
    );
  for (const { module, statement } of importsOf(source)) {
    if (!packageUsesNeverthrow(source.path, module.value)) continue;
    const path = source.program.get("body").find(({ node }) => node === statement) as NodePath;
    sites.push(
      leftSite(path, `${module.value} depends on neverthrow, so its Results may come in here`),
    );
  }
  return sites.filter((site) => site !== undefined);
}
