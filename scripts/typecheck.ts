// Runs tsc on every tracked tsconfig.json.
import { execFileSync, spawnSync } from "node:child_process";
import { root, tsc } from "./paths.js";

const projects = execFileSync("git", ["ls-files", "tsconfig.json", "*/tsconfig.json"], {
  cwd: root,
  encoding: "utf8",
});

for (const project of projects.trim().split("\n")) {
  const { status } = spawnSync(process.execPath, [tsc, "-p", project], {
    cwd: root,
    stdio: "inherit",
  });
  console.log(`${status === 0 ? "ok    " : "FAILED"} ${project}`);
  if (status !== 0) process.exitCode = 1;
}
