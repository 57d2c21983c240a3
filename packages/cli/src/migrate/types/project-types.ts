// Finds the project's own TypeScript, and asks it about our syntax tree. Nothing loads until asked.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { CommandError } from "../../command.js";
import { nearest } from "../files.js";
import type { Range } from "../source/parse.js";
import { type Compiler, declaringFile, type Program, type TsNode } from "./checker.js";
import { classicCompiler } from "./classic.js";
import { nativeCompiler } from "./native.js";
import { Type } from "./type.js";

const installedFor = (path: string): string | undefined =>
  nearest(dirname(path), join("node_modules", "typescript", "package.json"));

function load(manifest: string, paths: string[]): Compiler | undefined {
  const require = createRequire(manifest);
  const { version, exports } = require(manifest);
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major < 5 || (major === 5 && minor < 4)) return undefined;
  if (major < 7) return classicCompiler(require(dirname(manifest)), paths);
  return nativeCompiler(
    require(join(dirname(manifest), exports["./sync"] ?? exports["./unstable/sync"])),
    paths,
  );
}

/** The innermost node that spans the range. A `pos` counts the space before the node. */
function nodeAt(parent: TsNode, range: Range): TsNode | undefined {
  const inner = parent.forEachChild((node) =>
    node.pos <= range.start && range.end <= node.end ? node : undefined,
  );
  return inner ? nodeAt(inner, range) : parent.end === range.end ? parent : undefined;
}

export class ProjectTypes {
  private readonly compilers = new Map<string, Compiler | undefined>();
  private readonly programs = new Map<string, Program | undefined>();

  /** `paths` are the files that may be asked about. */
  constructor(private readonly paths: string[]) {}

  private programOf(path: string): Program | undefined {
    if (this.programs.has(path)) return this.programs.get(path);
    const manifest = installedFor(path);
    if (manifest && !this.compilers.has(manifest)) {
      const served = this.paths.filter((each) => installedFor(each) === manifest);
      try {
        this.compilers.set(manifest, load(manifest, served));
      } catch (error) {
        const [cause] = (error as Error).message.split("\n");
        throw new CommandError(`Cannot load the TypeScript in ${dirname(manifest)}: ${cause}`);
      }
    }
    const program = manifest ? this.compilers.get(manifest)?.programOf(path) : undefined;
    this.programs.set(path, program);
    return program;
  }

  typeAt(path: string, range: Range): Type | undefined {
    const program = this.programOf(path);
    const file = program?.file(path);
    const node = file && nodeAt(file, range);
    const type = node && program?.checker.getTypeAtLocation(node);
    return program && type && Type.of(program, [type]);
  }

  /** The files that one imports, in any project that has been asked about. */
  importsOf(path: string): string[] {
    return [...new Set(this.programs.values())].flatMap((program) =>
      (program?.file(path)?.imports ?? []).flatMap(
        (name) => declaringFile(program?.checker.getSymbolAtLocation(name)) ?? [],
      ),
    );
  }

  close(): void {
    for (const compiler of this.compilers.values()) compiler?.close();
  }
}
