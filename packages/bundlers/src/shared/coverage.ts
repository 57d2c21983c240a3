// A guard keeps a copy of its arms that our own values never run, and coverage counts that copy.
// So an adapter compiles nothing where it can tell that its output will be measured.

/** c8 and `node --test --experimental-test-coverage` set this for the processes that they start. */
export const isUnderV8Coverage = (): boolean => Boolean(process.env.NODE_V8_COVERAGE);
