// Checks the crates with rustfmt and clippy. Both come with rustup and need no wasm target.
import { main, run } from "./run.js";
import { cargoEnv, markCratesChanged } from "./toolchain.js";

main(() => {
  const env = cargoEnv();
  run("cargo", ["fmt", "--all", "--check"], { env });
  markCratesChanged();
  run("cargo", ["clippy", "--workspace", "--locked", "--", "--deny", "warnings"], { env });
});
