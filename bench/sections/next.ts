import { join } from "node:path";
import { root } from "../../scripts/paths.js";
import type { Options } from "../options.js";
import type { Comparison } from "../results.js";
import { scratch, write } from "../scratch.js";
import { compareBuilds, configFile, writeModules } from "./project.js";
import { packageFile, timed, versionOf } from "./tools.js";

// A build takes tens of seconds, and twice as long with webpack.
const defaultRounds = { turbopack: 3, webpack: 2 };
export const bundlers = Object.keys(defaultRounds) as (keyof typeof defaultRounds)[];

function writeApp(home: string): void {
  write(
    join(home, "app/layout.tsx"),
    "export default function Layout({ children }) { return <html><body>{children}</body></html>; }",
  );
  // A client component, so that every module is compiled for both the server and the browser.
  write(
    join(home, "app/page.tsx"),
    `"use client";
import { useState } from "react";
import { total } from "../src/total";
export default function Page() {
  const [seed, setSeed] = useState(1);
  return <button onClick={() => setSeed(seed + 1)}>{total(seed)}</button>;
}`,
  );
  // Type checking would take the same time on both sides and hide the plugin's share.
  const config = JSON.stringify({ typescript: { ignoreBuildErrors: true }, turbopack: { root } });
  write(
    join(home, "next.config.js"),
    configFile(`(await import("rusty-enum/next")).withRustyEnum(${config})`, config),
  );
}

export async function* next(options: Options): AsyncGenerator<Comparison> {
  const home = scratch("next");
  const withSites = writeModules(home, true);
  writeApp(home);
  for (const bundler of bundlers.filter((name) => options.work.includes(name))) {
    const rounds = options.rounds ?? defaultRounds[bundler];
    const command = [packageFile("next", "dist/bin/next"), "build", `--${bundler}`];
    const samples = await compareBuilds(join(home, ".next"), withSites, rounds, (choice) => {
      const env = { ...choice, NEXT_TELEMETRY_DISABLED: "1" };
      return timed(process.execPath, command, { cwd: home, env }).milliseconds;
    });
    yield {
      section: "next",
      work: bundler,
      host: `Next ${versionOf("next")}`,
      unit: "ms",
      samples,
    };
  }
}
