// Follows source maps as a debugger does.
import {
  AnyMap,
  allGeneratedPositionsFor,
  originalPositionFor,
  type TraceMap,
} from "@jridgewell/trace-mapping";

export interface Script {
  code: string;
  map: string;
}

interface Place {
  line: number | null;
  column: number | null;
}

function placeOf(text: string, word: string): { line: number; column: number } {
  const index = text.indexOf(word);
  if (index < 0) throw new Error(`"${word}" is not in:\n${text}`);
  const lines = text.slice(0, index).split("\n");
  return { line: lines.length, column: (lines.at(-1) as string).length };
}

/**
 * Sets a breakpoint on the property `word` in the user's file, and checks that the word's first use in the
 * script, which is the compiled arm and not a guard's copy, stops there and maps back to it.
 * `slack` is how many columns early a host may place it.
 */
export function breakpointAt(word: string, source: string, { code, map }: Script, slack = 0) {
  const isAt = (found: Place, { line, column }: { line: number; column: number }): boolean =>
    found.line === line &&
    found.column !== null &&
    found.column <= column &&
    found.column >= column - slack;

  const traced: TraceMap = new AnyMap(map);
  const written = placeOf(source, word);
  const compiled = placeOf(code, word);
  const origin = originalPositionFor(traced, compiled);
  const stops = allGeneratedPositionsFor(traced, {
    source: origin.source ?? "",
    line: written.line,
    column: origin.column ?? 0,
  });
  return {
    file: origin.source,
    mapsBack: isAt(origin, written),
    stops: stops.some((stop) => isAt(stop, compiled)),
    showsSource:
      traced.sourcesContent?.[traced.resolvedSources.indexOf(origin.source ?? "")] === source,
  };
}

export const switchesIn = (code: string): number =>
  code.match(/switch ?\([^{};]*\._variant\)/g)?.length ?? 0;
