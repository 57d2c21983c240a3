// What all rules know of the file being linted.
import { isAbsolute } from "node:path";
import { type Options, readOptions } from "../../syntax/src/options.js";
import type { Context, SourceCode } from "./tree/context.js";
import { typesFromParser } from "./types/from-parser.js";
import { typesFromServer } from "./types/from-server.js";
import type { Types } from "./types/types.js";

const howToGetTypes =
  "Turn on typescript-eslint's projectService, or install TypeScript 7.1 or later.";

const failure = (error: unknown): string =>
  `TypeScript failed: ${String((error as Error)?.message ?? error).split("\n", 1)[0]}`;

export class File {
  readonly name: string;
  /** `false` for a Vue or a Svelte component, whose text is more than a script. */
  readonly isScript: boolean;
  readonly source: SourceCode;
  readonly options: Required<Options>;
  /** Why the last question found no types. */
  lack: string | undefined;
  private types: Types | undefined;

  constructor(private readonly context: Context) {
    this.name = context.filename;
    this.isScript = /\.[cm]?[jt]sx?$/.test(this.name);
    this.source = context.sourceCode;
    this.options = readOptions(context.settings["rusty-enum"]);
  }

  /** The answer, or `undefined` if there are no types or the compiler fails. */
  ask<Answer>(question: (types: Types) => Answer): Answer | undefined {
    try {
      if (!this.types && !this.lack) this.types = this.findTypes();
      if (this.types) return question(this.types);
      this.lack ??= howToGetTypes;
    } catch (error) {
      this.lack = failure(error);
    }
    return undefined;
  }

  private findTypes(): Types | undefined {
    const { filename, physicalFilename } = this.context;
    // TypeScript knows nothing of a script inside a component or a page of Markdown.
    const isWholeFile = this.isScript && filename === physicalFilename && isAbsolute(filename);
    return (
      typesFromParser(this.source) ??
      (isWholeFile ? typesFromServer(filename, this.source.text) : undefined)
    );
  }
}

/** By syntax tree, as oxlint keeps one `sourceCode` for all files. */
const files = new WeakMap<object, File>();

export function fileOf(context: Context): File {
  const file = files.get(context.sourceCode.ast) ?? new File(context);
  files.set(context.sourceCode.ast, file);
  return file;
}
