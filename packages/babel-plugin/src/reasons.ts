export const reasons = {
  "argument-count": "the call has a spread argument, or too many or too few",
  "arms-not-literal": "the arms are not an object literal",
  spread: "the arms contain a spread",
  "computed-key": "an arm has a computed key",
  "unusual-key": "an arm's key is __proto__, a bigint or a number that is no small integer",
  "duplicate-key": "two arms have the same key",
  accessor: "an arm is a getter or a setter",
  "not-a-function": "an arm is not a function written in place",
  "dynamic-variant": "the variant's name is not a string literal",
  "malformed-pattern": "a pattern is malformed, so the call throws a SyntaxError",
  "pattern-size": "a pattern nests too deeply, or its decision tree would be too large",
  "uses-this": "an arm uses its own this, super, new.target or arguments.callee",
  eval: "an arm calls eval, which can see the scope around it",
  with: "there is a with statement in or around the call",
  "server-directive": "an arm holds a server function, which must not be moved or copied",
  "tagged-template": "the guard would copy a tagged template, which has one identity per place",
  "optional-chain": "the call is part of an optional chain",
  "nested-guards": "the call is inside two guarded matches, and each guard copies its arms",
  "too-deep": "the call is inside 50 other matches",
  "methods-skip": 'the methods option is "skip"',
  "unknown-syntax": "there is syntax in or around the call that the compiler does not know",
} as const;

/** Why a site was left to the runtime. */
export type Reason = keyof typeof reasons;
