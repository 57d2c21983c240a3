// Finds and reads a project's source files.
import { execFileSync } from "node:child_process";
import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { CommandError, reasonOf } from "../command.js";

export const isScript = (path: string): boolean => /\.([cm]?[jt]s|[jt]sx)$/.test(path);

/** Files that hold scripts among other text. They are only reported. */
const isTemplate = (path: string): boolean => /\.(vue|svelte|astro)$/.test(path);

export const isWithin = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** Every file of one of these names in a folder or above it, nearest first. */
export function above(folder: string, ...names: string[]): string[] {
  const here = names.map((name) => join(folder, name)).filter((path) => existsSync(path));
  return dirname(folder) === folder ? here : [...here, ...above(dirname(folder), ...names)];
}

export const nearest = (folder: string, ...names: string[]): string | undefined =>
  above(folder, ...names)[0];

export function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch (error) {
    throw new CommandError(`Cannot read ${path}: ${reasonOf(error)}.`);
  }
}

/** The repository that holds a path, or else its package, or else its folder. */
export function projectOf(path: string): string {
  const folder = lstatSync(path).isDirectory() ? path : dirname(path);
  const [own = folder] = folder.split(/[\\/]node_modules(?:[\\/]|$)/);
  const mark = nearest(own, ".git") ?? nearest(own, "package.json");
  return mark === undefined ? own : dirname(mark);
}

function listedByGit(root: string): string[] | undefined {
  if (!existsSync(join(root, ".git"))) return undefined;
  try {
    const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
    const listed = execFileSync("git", args, {
      cwd: root,
      encoding: "utf8",
      maxBuffer: Infinity,
      stdio: "pipe",
    });
    return listed
      .split("\0")
      .filter((name) => name !== "" && !name.split("/").includes("node_modules"))
      .flatMap((name) => {
        const path = join(root, name.replace(/\/$/, ""));
        const entry = lstatSync(path, { throwIfNoEntry: false });
        // Git lists a submodule, or a repository inside this one, as one entry.
        return entry?.isDirectory() ? filesIn(path) : entry?.isFile() ? [path] : [];
      });
  } catch {
    return undefined;
  }
}

/** Without git, the .gitignore files still count. */
function walk(folder: string, outer: [folder: string, rules: Ignore][]): string[] {
  const own = join(folder, ".gitignore");
  const lists: typeof outer = existsSync(own)
    ? [...outer, [folder, ignore().add(readFileSync(own, "utf8"))]]
    : outer;
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    const isIgnored = lists.reduce((soFar, [base, rules]) => {
      const name = relative(base, path).replaceAll(sep, "/") + (entry.isDirectory() ? "/" : "");
      const { ignored, unignored } = rules.test(name);
      return ignored || (soFar && !unignored);
    }, false);
    if (isIgnored || entry.name === "node_modules" || entry.name === ".git") return [];
    return entry.isDirectory() ? walk(path, lists) : entry.isFile() ? [path] : [];
  });
}

/** The source files under a folder, but for links, node_modules and what git ignores. */
export function filesIn(root: string): string[] {
  try {
    const paths = listedByGit(root) ?? walk(root, []);
    return paths.filter((path) => isScript(path) || isTemplate(path)).sort();
  } catch (error) {
    if (error instanceof CommandError) throw error;
    throw new CommandError(
      `Cannot read ${(error as NodeJS.ErrnoException).path ?? root}: ${reasonOf(error)}.`,
    );
  }
}

export interface FileText {
  path: string;
  /** The byte order mark, if it has one. `text` starts after it. */
  mark: string;
  text: string;
  /** Why it must not be changed. `text` is then good only for searching. */
  fault?: string;
}

export function readText(path: string): FileText {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    return { path, mark: "", text: "", fault: `it cannot be read: ${reasonOf(error)}` };
  }
  const whole = bytes.toString("utf8");
  if (!Buffer.from(whole).equals(bytes) || /^.?\0/s.test(whole)) {
    // Without its zeros, UTF-16 can be searched for ASCII words.
    return { path, mark: "", text: whole.replaceAll("\0", ""), fault: "it is not UTF-8" };
  }
  const mark = whole.startsWith("\ufeff") ? "\ufeff" : "";
  const fault = isTemplate(path) ? "only JavaScript and TypeScript files are converted" : undefined;
  return { path, mark, text: whole.slice(mark.length), fault };
}

/** What a package.json depends on, with the versions that it asks for. */
export function dependenciesIn(manifest: string, countsDev = true): Record<string, unknown> {
  try {
    const { dependencies, devDependencies, peerDependencies } = JSON.parse(readText(manifest).text);
    return { ...peerDependencies, ...(countsDev && devDependencies), ...dependencies };
  } catch {
    return {};
  }
}
