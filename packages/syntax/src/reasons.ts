/** What stands in a compiler's way, and what the user can do about it. */
export interface Explanation {
  message: string;
  remedy: string;
}

const because = (message: string, remedy: string): Explanation => ({ message, remedy });

export const reasons = {
  "not-imported": because(
    "the function comes from a module that is not known to be rusty-enum",
    "if that module re-exports it, add the module to importSources",
  ),
  "argument-count": because(
    "the call has a spread argument, or too many or too few",
    "write each argument out",
  ),
  "arms-not-literal": because("the arms are not an object literal", "write the arms in the call"),
  spread: because("the arms contain a spread", "write each arm out"),
  "computed-key": because("an arm has a computed key", "write the key as a name or a string"),
  "unusual-key": because(
    "an arm's key is __proto__, a bigint or a number that is no small integer",
    "write a number in quotes",
  ),
  "duplicate-key": because(
    "two arms have the same key",
    "remove the earlier one, which never runs",
  ),
  accessor: because("an arm is a getter or a setter", "make it a function"),
  "not-a-function": because(
    "an arm is not a function written in place",
    "wrap it, as in (x) => render(x)",
  ),
  "dynamic-variant": because("the variant's name is not a string literal", "write it in the call"),
  "dynamic-field": because("the tag's field is not a literal", "write its name in the call"),
  "constants-not-literal": because(
    "the constants are not an object literal with fixed keys",
    "write them in the call, as in { Role, limit }",
  ),
  "not-a-pair": because(
    "a guarded arm is not a pair of functions written in place",
    "write [(x) => test, (x) => result]",
  ),
  "malformed-pattern": because(
    "a pattern is malformed, so the call throws a SyntaxError",
    "run the call, and its error gives the position",
  ),
  "pattern-size": because(
    "a pattern nests too deeply, or its decision tree would be too large",
    "bind a part of the value, and match that inside the arm",
  ),
  "not-a-generator": because(
    "the body is not a generator function written in place",
    "write function* () {…} in the call",
  ),
  "generator-call": because(
    "the generator has parameters, or uses arguments or its own name",
    "use the variables around it instead",
  ),
  "plain-yield": because("the generator has a yield without a star", "write yield*"),
  "unliftable-yield": because(
    "a yield* stands where it cannot be lifted into a statement",
    "give it a const of its own first",
  ),
  "var-in-loop": because(
    "the generator declares a var in a loop, which down-levelling could then lose",
    "use let or const",
  ),
  "uses-this": because(
    "an arm uses its own this, super, new.target or arguments.callee",
    "make the arm an arrow function",
  ),
  eval: because(
    "an arm calls eval, which can see the scope around it",
    "move that call into a function outside the arms",
  ),
  with: because("there is a with statement in or around the call", "remove the with statement"),
  "server-directive": because(
    "an arm holds a server function, which must not be moved or copied",
    "declare that function outside the arms",
  ),
  "tagged-template": because(
    "the guard would copy a tagged template, which has one identity per place",
    "use the imported match, which needs no guard",
  ),
  "optional-chain": because(
    "the call is part of an optional chain",
    "test for null first, and then match",
  ),
  "nested-guards": because(
    "the call is inside two guarded matches, and each guard copies its arms",
    "use the imported match for an outer one",
  ),
  "too-deep": because("the call is inside 50 other matches", "move the inner ones into a function"),
  "methods-skip": because('the methods option is "skip"', "use the imported match"),
  "unknown-syntax": because(
    "there is syntax in or around the call that the compiler does not know",
    "move that syntax into a function of its own",
  ),
} satisfies Record<string, Explanation>;

/** Why a site was left to the runtime. */
export type Reason = keyof typeof reasons;

export const keptReasons = {
  async: because("it is async or a generator", "await in the function around the match instead"),
  "function-scope": because(
    "it needs a function's scope, as for var, an inner function, arguments or a directive",
    "use const, let and arrow functions",
  ),
  "wildcard-parameter": because("_ is given no argument, yet has a parameter", "remove that"),
  "block-body": because(
    "it has statements, and the match stands where only an expression can",
    "give the match a const of its own",
  ),
  "guard-body": because("it is a guard with statements", "make it one expression"),
  label: because("it has the same label as a statement around the match", "rename the label"),
  "loop-head": because(
    "it makes a closure in a loop's head",
    "move the match into the loop's body",
  ),
  name: because(
    "it declares a name that a function or a class takes, or that JSX may call",
    "choose another name, or move the function out of the arm",
  ),
  "fragile-loop": because(
    "its loop has a var or a labelled block, or returns a function, which ES5 could break",
    "use let or const in the loop, or move the match into a function",
  ),
  "next-tool": because(
    "inside an expression, its default value or its spread would trip Babel or esbuild",
    "give the match a const of its own",
  ),
} satisfies Record<string, Explanation>;

/** Why an arm of a compiled site is still a function, called in place. */
export type KeptReason = keyof typeof keptReasons;
