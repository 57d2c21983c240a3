import { transformSync } from "@babel/core";
import pattycake from "pattycake";
import { babel, type Compiler, type Methods, standalone } from "../compilers.js";
import type { Style, Work } from "./work.js";

export interface Contender {
  name: string;
  label: string;
  role: "baseline" | "control" | "by hand" | "compiled" | "uncompiled" | "peer" | "compiled peer";
  style: Style;
  compile?: (code: string, filename: string) => string;
  /** The work that its compiler, or its option, has a bearing on. */
  only?: (work: Work) => boolean;
}

function compiledBy(compiler: Compiler, methods: Methods): Pick<Contender, "role" | "compile"> {
  return { role: "compiled", compile: (code, filename) => compiler(code, filename, methods) };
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
  { name: "by-hand", label: "hand-written, on our values", role: "by hand", style: "by-hand" },
  // The SWC plugin is the same crate as the standalone compiler, and writes the same code.
  {
    name: "compiled",
    label: "rusty-enum, compiled",
    style: "method",
    ...compiledBy(standalone, "guard"),
  },
  {
    name: "compiled-assume",
    label: "rusty-enum, compiled, assume",
    style: "method",
    only: ({ site }) => site === "match",
    ...compiledBy(standalone, "assume"),
  },
  {
    name: "compiled-imported",
    label: "rusty-enum, compiled, match(x, …)",
    style: "imported",
    ...compiledBy(standalone, "guard"),
  },
  {
    name: "compiled-babel",
    label: "rusty-enum, compiled by Babel",
    style: "method",
    ...compiledBy(babel, "guard"),
  },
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
    // It compiles no guard, no P.union and no destructured parameter.
    only: ({ site, name }) => site === "match" || /^data-(reducer|render)/.test(name),
  },
  peer("effect", "Effect"),
  peer("unionize"),
  peer("neverthrow"),
  peer("true-myth"),
  peer("zod"),
  {
    name: "no-function",
    label: "rusty-enum, where Function is forbidden",
    role: "control",
    style: "no-function",
  },
];

export function contenderNamed(name: string): Contender | undefined {
  return contenders.find((contender) => contender.name === name);
}

/** Those of `names` that can do this work, after the baseline, which always runs. */
export function entrants(work: Work, names: string[]): Contender[] {
  return contenders.filter(
    ({ name, role, style, compile, only }) =>
      (role === "baseline" || names.includes(name)) &&
      style in work.sources &&
      (work.site || !compile) &&
      (!only || only(work)),
  );
}
