// Builds the service, generates the client's types from it, and runs one against the other.
// Arguments, such as --check, go to `rusty-enum generate`.
import { execFileSync, spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { cargoIn, targetDir } from "../../../scripts/cargo.js";
import { root } from "../../../scripts/paths.js";

const home = fileURLToPath(new URL("..", import.meta.url));
const bank = join(targetDir, "debug/bank");

function node(args: string[], input?: Buffer): void {
  execFileSync(process.execPath, args, { cwd: home, input, stdio: ["pipe", "inherit", "inherit"] });
}

cargoIn(join(home, "service"), "build", "--locked");

const generate = [join(root, "packages/cli/bin.js"), "generate", "-", "--out", "client/api.ts"];
node([...generate, ...process.argv.slice(2)], execFileSync(bank, ["schema"]));

const service = spawn(bank, { stdio: ["ignore", "pipe", "inherit"] });
try {
  const { value: address } = await createInterface(service.stdout)[Symbol.asyncIterator]().next();
  if (!address) throw new Error("The service ended before it gave its address.");
  console.log(`The service is at ${address}.\n`);
  node(["--import", "tsx", "client/main.ts", address]);
} finally {
  service.kill();
}
