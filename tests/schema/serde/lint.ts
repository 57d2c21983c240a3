// Checks the crate with rustfmt and clippy.
import { cargoIn } from "../../../scripts/cargo.js";

cargoIn(import.meta.dirname, "fmt", "--check");
cargoIn(import.meta.dirname, "clippy", "--locked", "--quiet", "--", "--deny", "warnings");
