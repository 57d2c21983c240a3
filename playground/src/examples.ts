import data from "../examples/data.ts?raw";
import decode from "../examples/decode.ts?raw";
import evaluator from "../examples/evaluator.ts?raw";
import foreign from "../examples/foreign.ts?raw";
import gen from "../examples/gen.ts?raw";
import leftAlone from "../examples/left-alone.ts?raw";
import message from "../examples/message.ts?raw";
import patterns from "../examples/patterns.ts?raw";
import react from "../examples/react.tsx?raw";
import results from "../examples/results.ts?raw";
import serde from "../examples/serde.ts?raw";
import service from "../examples/service.ts?raw";
import tags from "../examples/tags.ts?raw";
import unreachable from "../examples/unreachable.ts?raw";
import values from "../examples/values.ts?raw";
import type { Settings } from "./settings.ts";

// The editor holds LF whatever a checkout has, and the menu compares its text with these.
const lf = (source: string): string => source.replaceAll("\r\n", "\n");

export const examples: { title: string; source: string }[] = [
  { title: "A message enum", source: lf(message) },
  { title: "Plain data, by its tag", source: lf(tags) },
  { title: "Fields, ranges and guards", source: lf(data) },
  { title: "Result chains", source: lf(results) },
  { title: "A service's errors", source: lf(service) },
  { title: "Early returns with gen", source: lf(gen) },
  { title: "Nested patterns", source: lf(patterns) },
  { title: "Equality and members", source: lf(values) },
  { title: "Decoding with zod's leaves", source: lf(decode) },
  { title: "Reading and writing serde's JSON", source: lf(serde) },
  { title: "A recursive evaluator", source: lf(evaluator) },
  { title: "A React state machine", source: lf(react) },
  { title: "A foreign .match", source: lf(foreign) },
  { title: "An arm that never runs", source: lf(unreachable) },
  { title: "A site left alone", source: lf(leftAlone) },
];

export const frontPage: Settings = { source: lf(message), compiler: "babel", methods: "guard" };
