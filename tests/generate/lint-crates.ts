// Checks the crates that `generate` is tried on with rustfmt and clippy.
import { join } from "node:path";
import { cargoIn } from "../../scripts/cargo.js";
import { root } from "../../scripts/paths.js";

for (const crate of ["tests/generate/serde", "examples/rust-service/service"]) {
  cargoIn(join(root, crate), "fmt", "--check");
  cargoIn(join(root, crate), "clippy", "--locked", "--quiet", "--", "--deny", "warnings");
}
