// Checks the crates that `generate` is tried on with rustfmt and clippy.
import { join } from "node:path";
import { root } from "../../scripts/paths.js";
import { cargoIn } from "../schema/serde/cargo.js";

for (const crate of ["tests/generate/serde", "examples/rust-service/service"]) {
  cargoIn(join(root, crate), "fmt", "--check");
  cargoIn(join(root, crate), "clippy", "--locked", "--quiet", "--", "--deny", "warnings");
}
