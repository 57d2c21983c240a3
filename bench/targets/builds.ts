import type { Comparison, SectionName } from "../results.js";
import { type Pair, pair, type Target } from "./target.js";

function largeAndSmall({ samples }: Comparison): Pair[] {
  const [small, large = ""] = Object.keys(samples);
  return [[large, small]];
}

function build(name: string, limit: number, section: SectionName, work: RegExp): Target {
  return { measure: `${name}, plugin ÷ none`, limit, section, work, pairs: pair("plugin", "none") };
}

export const buildTargets: Target[] = [
  {
    measure: "bundle, guard ÷ uncompiled",
    limit: 1.08,
    section: "bundle",
    pairs: pair("guard", "uncompiled"),
  },
  {
    measure: "bundle, assume ÷ uncompiled",
    limit: 1,
    section: "bundle",
    pairs: pair("assume", "uncompiled"),
  },
  build("Vite build", 1.1, "vite", /^vite$/),
  build("Vite build with no site", 1.03, "vite", /^vite-no-site$/),
  build("Turbopack build", 1.2, "next", /^turbopack$/),
  build("Next's webpack build", 1.15, "next", /^webpack$/),
  build("Type-checked ESLint run", 1.15, "lint", /^eslint$/),
  {
    measure: "compile time at 10× the sites",
    limit: 12,
    section: "scaling",
    work: /^time/,
    pairs: largeAndSmall,
  },
  {
    measure: "the same, less SWC's time with no plugin",
    limit: 12,
    section: "scaling",
    work: /^the plugin's share/,
    pairs: largeAndSmall,
  },
  {
    measure: "compile memory at 10× the sites",
    limit: 12,
    section: "scaling",
    work: /^memory/,
    pairs: largeAndSmall,
  },
];
