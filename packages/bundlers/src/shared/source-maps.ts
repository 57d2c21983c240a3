import remapping, { type SourceMapInput } from "@jridgewell/remapping";

/** For hosts that leave it to each tool to carry on the map of the tool before it. */
export function chainMaps(ours: object, earlier: object | string | null | undefined): object {
  return earlier ? { ...remapping([ours, earlier] as SourceMapInput[], () => null) } : ours;
}
