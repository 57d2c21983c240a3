import type { Options, SiteRecord } from "rusty-enum/babel";
import { type Output, withStandalone } from "../../harness/compilers.js";
import type { Pipeline } from "../../harness/pipelines.js";
import { dialectOf, type SourceFile } from "../../harness/program.js";
import { withEsbuild } from "../../harness/tools/bundlers.js";
import { type Batch, fileOf } from "../batches.js";
import { breaksAssumption, firstDifference, logsOf, viewsOf } from "./logs.js";

export interface Fault {
  kind: "behaviour" | "decision" | "crash" | "invalid program";
  text: string;
}

/** What became of one program in one pipeline. */
export type Verdict = "agrees" | "host is wrong" | "breaks an assumption" | Fault;

export const isFault = (verdict: Verdict | undefined): verdict is Fault =>
  typeof verdict === "object";

/** A site's line in a batch, as `describeLeft` and `decisionsOf` begin, tells its program. */
const programAt = (site: string): number => Number.parseInt(site, 10) - 2;

function decisionsOf({ sites, left }: Output, inFull: boolean): string[] {
  if (!inFull || !sites) return left;
  return sites.map(({ line, column, kind, guarded, reason }) => {
    return `${line}:${column} ${kind}: ${reason ?? (guarded ? "guarded" : "compiled")}`;
  });
}

/** One batch, with all that its pipelines have in common: the file, the reference run, the decisions. */
export class Trial {
  readonly file: SourceFile;
  /** As the arbiter decided them, once a pipeline has been judged. */
  sites: SiteRecord[] = [];
  private expected: Promise<string[]> | undefined;
  private readonly plugin: Partial<Options>;
  private readonly runs = new Map<string, Promise<string[]>>();

  /** Every pipeline is held to the decisions of `arbiter`. */
  constructor(
    readonly batch: Batch,
    readonly arbiter: Pipeline,
  ) {
    this.file = fileOf(batch);
    this.plugin = { methods: batch.methods };
  }

  /** The uncompiled logs. esbuild removes types and JSX, in a small part of tsc's time. */
  reference(): Promise<string[]> {
    this.expected ??= (async () => {
      const file = fileOf(this.batch, true);
      const { typescript, jsx } = dialectOf(file);
      return this.run(typescript || jsx ? withEsbuild(file) : file);
    })();
    return this.expected;
  }

  /** The same file with other programs in it. */
  with(programs: Batch["programs"], arbiter = this.arbiter): Trial {
    return new Trial({ ...this.batch, programs }, arbiter);
  }

  /** A verdict for each program. */
  async judge(pipeline: Pipeline): Promise<Verdict[]> {
    try {
      return await this.compare(pipeline);
    } catch (error) {
      return this.blame(pipeline, String(error));
    }
  }

  /** Two pipelines often give the same text, which need not run twice. */
  private run(file: SourceFile): Promise<string[]> {
    const logs = this.runs.get(file.code) ?? logsOf(file, this.batch.programs.length);
    this.runs.set(file.code, logs);
    return logs;
  }

  private control(pipeline: Pipeline): Promise<string[]> {
    return (async () => this.run(pipeline.build(this.file)))();
  }

  private async compare(pipeline: Pipeline): Promise<Verdict[]> {
    const expected = await this.reference();
    const output = pipeline.build(this.file, this.plugin);
    const actual = await this.run(output);
    const [strictest] = viewsOf(pipeline);
    const verdicts: Verdict[] = [];
    for (const [index, log] of expected.entries()) {
      const got = actual[index] ?? "";
      if (got === log || strictest(got) === strictest(log)) verdicts.push("agrees");
      else if (breaksAssumption(log, pipeline)) verdicts.push("breaks an assumption");
      else verdicts.push(await this.weigh(pipeline, index, log, got));
    }
    for (const [index, fault] of this.oddDecisions(pipeline, output)) {
      if (!isFault(verdicts[index])) verdicts[index] = fault;
    }
    if (!pipeline.lossy && this.missesSites(pipeline, output)) {
      throw new Error("A second pass finds more to compile.");
    }
    return verdicts;
  }

  /** The SWC plugin does not list what it compiled, so this is how a site that it overlooks shows. */
  private missesSites(pipeline: Pipeline, output: Output): boolean {
    const compilable = (file: SourceFile): number =>
      withStandalone(file, { plugin: this.plugin }).sites.filter((site) => site.compiled).length;
    // A host can make a site compilable by itself, by lowering JSX or renaming a function.
    return compilable(output) > 0 && compilable(pipeline.build(this.file)) === compilable(this.file);
  }

  /** A difference is ours only if the host gets the program right without us. */
  private async weigh(pipeline: Pipeline, index: number, expected: string, actual: string) {
    const against = (control = ""): Verdict => {
      const view = viewsOf(pipeline).find((view) => view(control) === view(expected));
      if (!view) return "host is wrong";
      if (view(actual) === view(expected)) return "agrees";
      return { kind: "behaviour", text: firstDifference(view(expected), view(actual)) };
    };
    // The program alone is quick to build, and mostly settles it.
    const { programs } = this.batch;
    const alone = programs.length > 1 ? this.with(programs.slice(index, index + 1)) : this;
    const verdict = against((await alone.control(pipeline))[0]);
    return isFault(verdict) ? against((await this.control(pipeline))[index]) : verdict;
  }

  private *oddDecisions(pipeline: Pipeline, output: Output): Generator<[number, Fault]> {
    const inFull = output.sites !== undefined;
    const own = decisionsOf(output, inFull);
    const decided = this.arbiter.build(this.file, this.plugin);
    this.sites = decided.sites ?? [];
    const wanted = decisionsOf(decided, inFull);
    const only = (name: string, these: string[], others: string[]) =>
      these
        .filter((site) => !others.includes(site))
        .map((site): [number, Fault] => [
          programAt(site),
          { kind: "decision", text: `only ${name} has ${site}` },
        ]);
    yield* only(pipeline.name, own, wanted);
    yield* only(this.arbiter.name, wanted, own);
  }

  /** The file failed as a whole. Halving finds the programs that did it, and judges the rest. */
  private async blame(pipeline: Pipeline, text: string): Promise<Verdict[]> {
    const { programs } = this.batch;
    const fails = (run: Promise<unknown>) =>
      run.then(
        () => false,
        () => true,
      );
    const whole: Verdict = (await fails(this.reference()))
      ? { kind: "invalid program", text }
      : (await fails(this.control(pipeline)))
        ? "host is wrong"
        : { kind: "crash", text };
    if (programs.length === 1) return [whole];
    const middle = programs.length >> 1;
    const verdicts = [
      ...(await this.with(programs.slice(0, middle)).judge(pipeline)),
      ...(await this.with(programs.slice(middle)).judge(pipeline)),
    ];
    // What only the whole file shows must not be lost.
    return isFault(whole) && !verdicts.some(isFault) ? verdicts.with(0, whole) : verdicts;
  }
}
