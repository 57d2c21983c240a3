import type { SiteRecord } from "rusty-enum/babel";
import type { Compiler } from "../settings.ts";

/** Offsets into a text. */
export interface Span {
  from: number;
  to: number;
}

/** A compiler's decision, placed on the name of the function that the site calls. */
export type Site = SiteRecord & Span & { callee: string; notes: Note[] };

/** What a compiler says about one arm, placed on the arm's key. */
export type Note = Span & { line: number; column: number; message: string; isWarning: boolean };

/** A token of the output, and the offset in the source that it came from. */
export type MappedToken = Span & { origin: number };

/** What a compiler wrote, before it is laid out for reading. */
export interface RawOutput {
  code: string;
  /** A source map for each pass, in the order in which they ran. */
  maps: string[];
  sites: SiteRecord[];
}

export interface Compiled {
  source: string;
  /** False when the source parses only as plain TypeScript. */
  tsx: boolean;
  /** The compiler that wrote `code`. */
  compiler: Compiler;
  /** Why that is Babel, when SWC was asked for. */
  swcFailure?: string;
  /** What the compiler wrote. This is what runs: laying out may change the text of JSX. */
  written: string;
  /** The same, laid out for reading. */
  code: string;
  tokens: MappedToken[];
  sites: Site[];
  /** What the highlight follows: a site's arms, or the statements of its generator. */
  arms: Span[];
}

export interface CompileError {
  message: string;
  /** Present on a syntax error. */
  offset?: number;
}

export type CompileResult = Compiled | { error: CompileError };
