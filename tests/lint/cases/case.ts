/** One file to lint with one rule. Its imports are added on a line of their own. */
export interface Case {
  /** What is reported stands between « and ». */
  code: string;
  /** Part of each report's message. */
  says?: string;
  /** The code after each suggestion of the first report. */
  fixes: string[];
  /** Whether it is reported with no types too. */
  isPlainToSee?: boolean;
}

export const good = (code: string): Case => ({ code, fixes: [] });

export const bad = (code: string, says: string, ...fixes: string[]): Case => ({
  code,
  says,
  fixes,
});

export const plainlyBad: typeof bad = (...args) => ({ ...bad(...args), isPlainToSee: true });
