/** A wasm file that the cargo workspace builds. */
export interface Product {
  /** Its own crate's folder. Each also holds the crate in compiler/. */
  name: string;
  /** The crate's name, and with `.wasm` the file's. */
  crate: string;
  sizeLimit: number;
}

export const products: Product[] = [
  { name: "plugin", crate: "rusty_enum", sizeLimit: 2_000_000 },
  { name: "standalone", crate: "rusty_enum_standalone", sizeLimit: 3_000_000 },
];

export const wasmFileOf = ({ crate }: Product): string => `${crate}.wasm`;
export const hashFileOf = ({ crate }: Product): string => `${crate}.sha256`;
