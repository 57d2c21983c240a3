import { type Pair, Program, randomSeed, TimeLimitError } from "./program.ts";
import { type Executable, type Line, maxLines } from "./protocol.ts";
import { withoutWording } from "./wording.ts";

export interface Transcript {
  lines: Line[];
  /** The error that ended the program. */
  uncaught?: string;
  /** Why the playground ended it. */
  stopped?: string;
}

export interface Comparison extends Pair<Transcript> {
  verdict: "agree" | "reworded" | "differ" | "stopped" | "unsteady";
}

const tooMuchOutput = `Stopped: the program printed over ${maxLines.toLocaleString("en")} lines or a million characters.`;

export async function runBoth(
  programs: Pair<Executable>,
  signal: AbortSignal,
): Promise<Comparison> {
  const seed = randomSeed();
  const run = (executable: Executable): Promise<Transcript> => record(executable, seed, signal);
  const [original, compiled] = await Promise.all([run(programs.original), run(programs.compiled)]);
  const both = { original, compiled };
  if (original.stopped || compiled.stopped) return { ...both, verdict: "stopped" };
  if (same(original, compiled)) return { ...both, verdict: "agree" };
  if (same(original, compiled, withoutWording)) return { ...both, verdict: "reworded" };
  // A program that prints the time differs even from itself, and that is not the compiler's doing.
  const again = await run(programs.original);
  return { ...both, verdict: same(original, again) ? "differ" : "unsteady" };
}

function same(a: Transcript, b: Transcript, reduce = (text: string): string => text): boolean {
  const summary = ({ lines, uncaught = "" }: Transcript): string =>
    JSON.stringify([
      reduce(uncaught),
      lines.map(({ level, text, steady }) => [level, reduce(steady ?? text)]),
    ]);
  return summary(a) === summary(b);
}

async function record(
  executable: Executable,
  seed: number,
  signal: AbortSignal,
): Promise<Transcript> {
  const program = new Program(signal);
  const lines: Line[] = [];
  const overflow = new Promise<Transcript>((resolve) => {
    program.onEvent((event) => {
      if ("line" in event) lines.push(event.line);
      else resolve({ lines, stopped: tooMuchOutput });
    });
  });
  try {
    await program.load(executable, seed);
    return await program.call((worker) =>
      Promise.race([overflow, worker.run().then((uncaught) => ({ lines, uncaught }))]),
    );
  } catch (error) {
    if (error instanceof TimeLimitError) return { lines, stopped: error.message };
    throw error;
  } finally {
    program.stop();
  }
}
