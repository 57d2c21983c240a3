// The kinds of site, and how each is spelt. Hosts read this too, so it imports nothing.

export const runtimeName = "rusty-enum";

interface Spelling {
  /** The runtime's functions whose calls are sites, however they were imported. */
  functions: readonly string[];
  /** A method whose calls are sites on any receiver, if they are given an object literal. */
  method?: string;
}

const table = {
  match: { functions: ["match"] },
  matchTag: { functions: ["matchTag"] },
  matchPattern: { functions: ["matchPattern"] },
  ifLet: { functions: ["ifLet"] },
  method: { functions: [], method: "match" },
  "Result.gen": { functions: ["Result.gen"] },
  "Option.gen": { functions: ["Option.gen"] },
} satisfies Record<string, Spelling>;

export type SiteKind = keyof typeof table;

export const siteKinds: readonly (Spelling & { kind: SiteKind })[] = Object.entries(table).map(
  ([kind, spelling]) => ({ ...spelling, kind: kind as SiteKind }),
);

/** The last name of each function: `gen` for `Result.gen`. */
export const functionWords: readonly string[] = siteKinds.flatMap(({ functions }) =>
  functions.map((path) => path.slice(path.lastIndexOf(".") + 1)),
);

export const methodWords: readonly string[] = siteKinds.flatMap(({ method }) => method ?? []);

/** A file without any of these words holds no site. */
export const siteWords: readonly string[] = [...new Set([...functionWords, ...methodWords])];
