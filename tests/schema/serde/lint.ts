// Checks the crate with rustfmt and clippy.
import { cargo } from "./cargo.js";

cargo("fmt", "--check");
cargo("clippy", "--locked", "--quiet", "--", "--deny", "warnings");
