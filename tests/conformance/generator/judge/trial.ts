import type { Options } from "rusty-enum/babel";
import type { Output } from "../../harness/compilers.js";
import type { Pipeline } from "../../harness/pipelines.js";
import { dialectOf, type SourceFile } from "../../harness/program.js";
import { withEsbuild } from "../../harness/tools/bundlers.js";
import { type Batch, fileOf } from "../batches.js";
import { logsOf } from "./logs.js";

/** One batch, with all that its pipelines have in common: the file, the reference run, the decisions. */
export class Trial {
  readonly file: SourceFile;
  readonly plugin: Partial<Options>;
  private expected: Promise<string[]> | undefined;
  private marked: Promise<string[]> | undefined;
  private readonly runs = new Map<string, Promise<string[]>>();

  /** Every pipeline is held to the decisions of `arbiter`. */
  constructor(
    readonly batch: Batch,
    readonly arbiter: Pipeline,
  ) {
    this.file = fileOf(batch);
    this.plugin = { methods: batch.methods };
  }

  /** The same file with other programs in it. */
  with(programs: Batch["programs"], arbiter = this.arbiter): Trial {
    return new Trial({ ...this.batch, programs }, arbiter);
  }

  /** Two pipelines often give the same text, which need not run twice. */
  run(file: SourceFile): Promise<string[]> {
    const logs = this.runs.get(file.code) ?? logsOf(file, this.batch.programs.length);
    this.runs.set(file.code, logs);
    return logs;
  }

  /** esbuild removes types and JSX, in a small part of tsc's time. */
  uncompiled(): SourceFile {
    const file = fileOf(this.batch, true);
    const { typescript, jsx } = dialectOf(file);
    return typescript || jsx ? withEsbuild(file) : file;
  }

  async reference(): Promise<string[]> {
    this.expected ??= this.run(this.uncompiled());
    return this.expected;
  }

  /** The reference again, with a mark wherever it throws. A `finally` or a promise may hide that. */
  withErrorsMarked(): Promise<string[]> {
    this.marked ??= logsOf(this.uncompiled(), this.batch.programs.length, true);
    return this.marked;
  }

  /** The logs of the pipeline without our compiler. */
  async control(pipeline: Pipeline): Promise<string[]> {
    return this.run(pipeline.build(this.file));
  }

  /** Nothing if the arbiter cannot build the file, which is for its own pipelines to report. */
  decisions(): Output | undefined {
    try {
      return this.arbiter.build(this.file, this.plugin);
    } catch {
      return undefined;
    }
  }
}
