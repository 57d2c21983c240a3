// Checks the crate with rustfmt and clippy. Both come with rustup and need no wasm target.
import { main, run } from "./run.js";
import { cargoEnv, markCrateChanged } from "./toolchain.js";

main(() => {
  const env = cargoEnv();
  run("cargo", ["fmt", "--check"], { env });
  markCrateChanged();
  run("cargo", ["clippy", "--locked", "--", "--deny", "warnings"], { env });
});
