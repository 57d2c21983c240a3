import type { compile } from "rusty-enum/compiler";
import type { Methods } from "../settings.ts";
import { filenameFor, stripTypes } from "./babel.ts";
import type { RawOutput } from "./result.ts";

/** The standalone compiler: SWC's parser and our transform, in one wasm. */
export type Swc = typeof compile;

/** Throws an error whose message is fit to show. */
export function compileWithSwc(
  swc: Swc,
  source: string,
  tsx: boolean,
  methods: Methods,
): RawOutput {
  const { code, map, sites, warning } = swc(source, filenameFor(tsx), { methods, sourceMap: true });
  if (warning) throw new Error(warning);
  // It leaves types to the bundler, whose part Babel plays here.
  const stripped = stripTypes(code, tsx);
  return {
    code: stripped.code,
    maps: [...(map ? [JSON.stringify(map)] : []), stripped.map],
    sites,
  };
}
