// Adds, merges and removes imports.
import type { NodePath } from "@babel/traverse";
import { type Edit, edit } from "./editor.js";
import { contains, rangeOf, type Source } from "./parse.js";
import { type Import, type Specifier, type Usage, usageOf } from "./references.js";
import type { Style } from "./style.js";

const ours = "rusty-enum";
const typeNames = new Set(["ResultValue", "AsyncResult", "OkValue", "ErrValue"]);
const lineWidth = 80;

/** Every name that the file declares or reads, but for those of `usages`. */
function namesIn(source: Source, usages: Usage[]): Set<string> {
  const references = new Set(
    usages.flatMap((usage) => usage.references.map(({ path }) => path.node)),
  );
  const statements = usages.flatMap((usage) =>
    usage.imports.map((each) => rangeOf(each.statement)),
  );
  const names = new Set<string>();
  const note = (path: NodePath): void => {
    const isKey = ["key", "property", "imported", "exported"].includes(String(path.key));
    if (isKey && !("computed" in path.parent && path.parent.computed)) return;
    if (path.key === "right" && path.parent.type === "TSQualifiedName") return;
    if (references.has(path.node) || statements.some((each) => contains(each, rangeOf(path))))
      return;
    names.add((path.node as { name: string }).name);
  };
  source.program.traverse({ Identifier: note, TSTypeParameter: note, JSXIdentifier: note });
  return names;
}

export class Imports {
  private readonly existing: Usage;
  private readonly taken: Set<string>;

  /** The names of `leaving` are free, since those imports are about to go. */
  constructor(
    private readonly source: Source,
    private readonly style: Style,
    leaving: Usage[],
  ) {
    this.existing = usageOf(source, ours);
    this.taken = namesIn(source, [this.existing, ...leaving]);
  }

  private get specifiers(): Specifier[] {
    return this.existing.imports.flatMap((each) => each.specifiers);
  }

  private reusable(name: string): Specifier | undefined {
    return this.specifiers.find(
      ({ imported, local, isType }) =>
        imported === name && !this.taken.has(local) && (!isType || typeNames.has(name)),
    );
  }

  /** What the file will call one of our exports. */
  localName(name: string): string {
    const reused = this.reusable(name);
    if (reused) return reused.local;
    const isTaken = (local: string): boolean =>
      this.taken.has(local) || this.specifiers.some((each) => each.local === local);
    const alias = /^[A-Z]/.test(name)
      ? `Rusty${name}`
      : `rusty${name[0]?.toUpperCase()}${name.slice(1)}`;
    let local = isTaken(name) ? alias : name;
    for (let count = 2; isTaken(local); count++) local = `${alias}${count}`;
    return local;
  }

  /** The edits that import `needed`, and take `unused` out of the `old` imports. */
  edits(needed: Set<string>, old: Import[], unused: Set<Specifier>): Edit[] {
    let missing = [...needed]
      .filter((name) => !this.reusable(name))
      .sort((a, b) => a.localeCompare(b, "en"));
    const edits: Edit[] = [];
    const host = this.existing.imports.find((each) => canHold(each, missing));
    if (host && missing.length > 0) {
      edits.push(this.appended(host, missing));
      missing = [];
    }
    const home =
      old.find((each) => each.specifiers.some((specifier) => !specifier.isType)) ?? old[0];
    for (const each of old) {
      const kept = each.specifiers.filter((specifier) => !unused.has(specifier));
      const added = each === home && missing.length > 0 ? [this.statement(missing, each)] : [];
      if (kept.length < each.specifiers.length || added.length > 0)
        edits.push(this.replaced(each, kept, added));
    }
    if (!home && missing.length > 0) edits.push(this.inserted(missing));
    return edits;
  }

  private specifierText(name: string, isRequire: boolean, marksTypes: boolean): string {
    const local = this.localName(name);
    const text = local === name ? name : `${name}${isRequire ? ":" : " as"} ${local}`;
    return marksTypes && typeNames.has(name) ? `type ${text}` : text;
  }

  private statement(names: string[], like?: Import): string {
    const { style, source } = this;
    const isModule = source.isTypeScript || source.program.node.sourceType === "module";
    const isRequire = like ? like.statement.type !== "ImportDeclaration" : !isModule;
    const onlyTypes = names.every((name) => typeNames.has(name));
    const items = names.map((name) => this.specifierText(name, isRequire, !onlyTypes));
    const around = (list: string): string =>
      isRequire
        ? `const {${list}} = require(${style.string(ours)})${style.semicolon}`
        : `import ${onlyTypes ? "type " : ""}{${list}} from ${style.string(ours)}${style.semicolon}`;
    const line = around(` ${items.join(", ")} `);
    if (line.length <= lineWidth) return line;
    return around(
      items.map((item) => `${style.newline}${style.step}${item},`).join("") + style.newline,
    );
  }

  private separatorIn({ statement, specifiers }: Import): string {
    const first = specifiers[0]?.node.start ?? 0;
    if (this.style.isOneLine(rangeOf(statement).start, first)) return ", ";
    return `,${this.style.newline}${this.style.indentAt(first)}`;
  }

  private appended(host: Import, names: string[]): Edit {
    const isRequire = host.statement.type !== "ImportDeclaration";
    const last = host.specifiers.at(-1) as Specifier;
    const items = names.map((name) => this.specifierText(name, isRequire, !isTypeImport(host)));
    const { start, end } = rangeOf(last.node);
    return edit(
      last.node,
      [this.source.text.slice(start, end), ...items].join(this.separatorIn(host)),
    );
  }

  private replaced(old: Import, kept: Specifier[], added: string[]): Edit {
    const { text, comments } = this.source;
    const { start, end } = rangeOf(old.statement);
    const slice = (part: Parameters<typeof rangeOf>[0]): string =>
      text.slice(rangeOf(part).start, rangeOf(part).end);
    const [first, last] = [old.specifiers[0], old.specifiers.at(-1)];
    const cut = { start, end };
    let rest: string[] = [];
    if (kept.length > 0 && first && last) {
      cut.start = rangeOf(first.node).start;
      cut.end = rangeOf(last.node).end;
      const list = kept.map(({ node }) => slice(node)).join(this.separatorIn(old));
      rest = [text.slice(start, cut.start) + list + text.slice(cut.end, end)];
    }
    const saved = comments.filter((comment) => contains(cut, rangeOf(comment))).map(slice);
    const lines = [...saved, ...added, ...rest];
    if (lines.length > 0) return { start, end, text: lines.join(this.style.newline) };
    const lineEnd = /^[ \t]*(\r\n|\n|\r)?/.exec(text.slice(end))?.[0] ?? "";
    return { start, end: end + lineEnd.length, text: "" };
  }

  /** For a file that calls a Result's methods and imports nothing from their library. */
  private inserted(names: string[]): Edit {
    const { text, program } = this.source;
    const { newline } = this.style;
    const last = program.node.body.findLast(({ type }) => type === "ImportDeclaration");
    const anchor = last ?? program.node.directives.at(-1) ?? program.node.interpreter;
    const start = anchor ? rangeOf(anchor).end : 0;
    if (!anchor) return { start, end: start, text: this.statement(names) + newline };
    const end = start + (/^[ \t]*\/\/.*/.exec(text.slice(start))?.[0].length ?? 0);
    return { start: end, end, text: newline + this.statement(names) };
  }
}

const isTypeImport = ({ statement }: Import): boolean =>
  statement.type === "ImportDeclaration" && statement.importKind === "type";

const canHold = (host: Import, names: string[]): boolean =>
  host.specifiers.length > 0 &&
  host.specifiers.every(({ imported }) => imported !== "*") &&
  (!isTypeImport(host) || names.every((name) => typeNames.has(name)));
