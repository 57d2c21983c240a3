import { transformSync } from "@babel/core";
import pattycake from "pattycake";
import { babel, type Compiler, type Methods, swc } from "../compilers.js";
import type { Style, Work } from "./work.js";

export interface Contender {
  name: string;
  label: string;
  role: "baseline" | "control" | "compiled" | "uncompiled" | "peer" | "compiled peer";
  style: Style;
  compile?: (code: string, filename: string) => string;
}

function compiledBy(tool: string, compiler: Compiler): Contender[] {
  const form = (suffix: string, label: string, style: Style, methods: Methods): Contender => ({
    name: `${tool.toLowerCase()}-${suffix}`,
    label: `rusty-enum, ${tool}, ${label}`,
    role: "compiled",
    style,
    compile: (code, filename) => compiler(code, filename, methods),
  });
  return [
    form("guard", "guard", "method", "guard"),
    form("assume", "assume", "method", "assume"),
    form("imported", "match(x, …)", "imported", "guard"),
  ];
}

function withPattycake(code: string, filename: string): string {
  // Its faster setting, which is safe here because every input is an object.
  const plugins = [[pattycake.babel, { disableOptionalChaining: true }]];
  const output = transformSync(code, { filename, configFile: false, plugins })?.code ?? "";
  if (output.includes(".exhaustive()")) throw new Error(`pattycake gave up on ${filename}.`);
  return output;
}

function peer(name: Style, label: string = name): Contender {
  return { name, label, role: "peer", style: name };
}

export const contenders: Contender[] = [
  { name: "plain", label: "hand-written", role: "baseline", style: "plain" },
  // The same program in another process: how far it is from 1 shows the noise.
  { name: "control", label: "hand-written, again", role: "control", style: "plain" },
  ...compiledBy("Babel", babel),
  ...compiledBy("SWC", swc),
  { name: "runtime", label: "rusty-enum, uncompiled", role: "uncompiled", style: "method" },
  {
    name: "runtime-imported",
    label: "rusty-enum, uncompiled, match(x, …)",
    role: "uncompiled",
    style: "imported",
  },
  peer("ts-pattern"),
  {
    name: "pattycake",
    label: "ts-pattern with pattycake",
    role: "compiled peer",
    style: "ts-pattern",
    compile: withPattycake,
  },
  peer("effect", "Effect Data.taggedEnum"),
  peer("unionize"),
  peer("neverthrow"),
  peer("true-myth"),
];

export function contenderNamed(name: string): Contender | undefined {
  return contenders.find((contender) => contender.name === name);
}

/** Those of `names` that can do this work, after the baseline, which always runs. */
export function entrants(work: Work, names: string[]): Contender[] {
  return contenders.filter(
    ({ name, role, style, compile }) =>
      (role === "baseline" || names.includes(name)) &&
      style in work.sources &&
      (work.matches || !compile),
  );
}
