import type { Comparison, Transcript } from "../run/compare.ts";
import type { Pair } from "../run/program.ts";
import type { Methods } from "../settings.ts";
import { element, type Tone } from "./dom.ts";
import type { Report } from "./task-panel.ts";

const verdicts: Record<Comparison["verdict"], [Tone, string, string?]> = {
  agree: ["good", "Both agree"],
  reworded: [
    "good",
    "Both agree",
    "The browser words an error differently, since it quotes the code that failed.",
  ],
  differ: ["bad", "They differ"],
  stopped: ["warn", "Stopped"],
  unsteady: [
    "warn",
    "Cannot compare",
    "Two runs of the original differ from each other, so its output depends on the time or on chance.",
  ],
};

const assumeNote = '"assume" takes every x.match({…}) for ours. "guard" checks first.';

interface Row {
  kind: string;
  text: string;
}

export function runReport(comparison: Comparison, titles: Pair<string>, methods: Methods): Report {
  const [tone, verdict, note] = verdicts[comparison.verdict];
  const [original, compiled] = [rowsOf(comparison.original), rowsOf(comparison.compiled)];
  const column = (title: string, rows: Row[], others: Row[]): HTMLElement => {
    const lines = rows.map(({ kind, text }, index) => {
      const other = others[index];
      const differs = tone === "bad" && (other?.text !== text || other.kind !== kind);
      return element("li", differs ? `${kind} differs` : kind, text);
    });
    const log = lines.length > 0 && element("ol", "log", ...lines);
    return element("div", "", element("h3", "", title), log || element("p", "hint", "No output"));
  };
  const columns = element(
    "div",
    "transcripts",
    column(titles.original, original, compiled),
    column(titles.compiled, compiled, original),
  );
  const remark =
    tone === "bad" && methods === "assume"
      ? assumeNote
      : (note ?? comparison.original.stopped ?? comparison.compiled.stopped);
  return { tone, verdict, details: [remark && element("p", "remark", remark), columns] };
}

function rowsOf({ lines, uncaught, stopped }: Transcript): Row[] {
  const rows: Row[] = lines.map(({ level, text }) => ({ kind: `is-${level}`, text }));
  if (uncaught !== undefined) rows.push({ kind: "is-error", text: uncaught });
  if (stopped !== undefined) rows.push({ kind: "is-warn", text: "(stopped)" });
  return rows;
}
