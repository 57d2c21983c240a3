//! What stands in the compiler's way, and what the user can do about it, in the Babel plugin's words.

pub struct Explanation {
    pub name: &'static str,
    pub message: &'static str,
    pub remedy: &'static str,
}

macro_rules! reasons {
    ($(#[$doc:meta])* $Table:ident: $($Row:ident $name:literal $message:literal $remedy:literal)*) => {
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq)]
        pub enum $Table {
            $($Row),*
        }

        impl $Table {
            pub fn explanation(self) -> Explanation {
                match self {
                    $(Self::$Row => Explanation { name: $name, message: $message, remedy: $remedy }),*
                }
            }
        }
    };
}

reasons! {
    /// Why a site was left to the runtime.
    Reason:
    NotImported "not-imported"
        "the function comes from a module that is not known to be rusty-enum"
        "if that module re-exports it, add the module to importSources"
    ArgumentCount "argument-count"
        "the call has a spread argument, or too many or too few"
        "write each argument out"
    ArmsNotLiteral "arms-not-literal"
        "the arms are not an object literal"
        "write the arms in the call"
    Spread "spread"
        "the arms contain a spread"
        "write each arm out"
    ComputedKey "computed-key"
        "an arm has a computed key"
        "write the key as a name or a string"
    UnusualKey "unusual-key"
        "an arm's key is __proto__, a bigint or a number that is no small integer"
        "write a number in quotes"
    DuplicateKey "duplicate-key"
        "two arms have the same key"
        "remove the earlier one, which never runs"
    Accessor "accessor"
        "an arm is a getter or a setter"
        "make it a function"
    NotAFunction "not-a-function"
        "an arm is not a function written in place"
        "wrap it, as in (x) => render(x)"
    DynamicVariant "dynamic-variant"
        "the variant's name is not a string literal"
        "write it in the call"
    DynamicField "dynamic-field"
        "the tag's field is not a literal"
        "write its name in the call"
    ConstantsNotLiteral "constants-not-literal"
        "the constants are not an object literal with fixed keys"
        "write them in the call, as in { Role, limit }"
    NotAPair "not-a-pair"
        "a guarded arm is not a pair of functions written in place"
        "write [(x) => test, (x) => result]"
    MalformedPattern "malformed-pattern"
        "a pattern is malformed, so the call throws a SyntaxError"
        "run the call, and its error gives the position"
    PatternSize "pattern-size"
        "a pattern nests too deeply, or its decision tree would be too large"
        "bind a part of the value, and match that inside the arm"
    NotAGenerator "not-a-generator"
        "the body is not a generator function written in place"
        "write function* () {…} in the call"
    GeneratorCall "generator-call"
        "the generator has parameters, or uses arguments or its own name"
        "use the variables around it instead"
    PlainYield "plain-yield"
        "the generator has a yield without a star"
        "write yield*"
    UnliftableYield "unliftable-yield"
        "a yield* stands where it cannot be lifted into a statement"
        "give it a const of its own first"
    VarInLoop "var-in-loop"
        "the generator declares a var in a loop, which down-levelling could then lose"
        "use let or const"
    UsesThis "uses-this"
        "an arm uses its own this, super, new.target or arguments.callee"
        "make the arm an arrow function"
    Eval "eval"
        "an arm calls eval, which can see the scope around it"
        "move that call into a function outside the arms"
    With "with"
        "there is a with statement in or around the call"
        "remove the with statement"
    ServerDirective "server-directive"
        "an arm holds a server function, which must not be moved or copied"
        "declare that function outside the arms"
    TaggedTemplate "tagged-template"
        "the guard would copy a tagged template, which has one identity per place"
        "use the imported match, which needs no guard"
    OptionalChain "optional-chain"
        "the call is part of an optional chain"
        "test for null first, and then match"
    NestedGuards "nested-guards"
        "the call is inside two guarded matches, and each guard copies its arms"
        "use the imported match for an outer one"
    TooDeep "too-deep"
        "the call is inside 50 other matches"
        "move the inner ones into a function"
    MethodsSkip "methods-skip"
        r#"the methods option is "skip""#
        "use the imported match"
    UnknownSyntax "unknown-syntax"
        "there is syntax in or around the call that the compiler does not know"
        "move that syntax into a function of its own"
}

reasons! {
    /// Why an arm of a compiled site is still a function, called in place.
    KeptReason:
    Async "async"
        "it is async or a generator"
        "await in the function around the match instead"
    FunctionScope "function-scope"
        "it needs a function's scope, as for var, an inner function, arguments or a directive"
        "use const, let and arrow functions"
    WildcardParameter "wildcard-parameter"
        "_ is given no argument, yet has a parameter"
        "remove that"
    BlockBody "block-body"
        "it has statements, and the match stands where only an expression can"
        "give the match a const of its own"
    GuardBody "guard-body"
        "it is a guard with statements"
        "make it one expression"
    Label "label"
        "it has the same label as a statement around the match"
        "rename the label"
    LoopHead "loop-head"
        "it makes a closure in a loop's head"
        "move the match into the loop's body"
    Name "name"
        "it declares a name that a function or a class takes, or that JSX may call"
        "choose another name, or move the function out of the arm"
    FragileLoop "fragile-loop"
        "its loop has a var or a labelled block, or returns a function, which ES5 could break"
        "use let or const in the loop, or move the match into a function"
    NextTool "next-tool"
        "inside an expression, its default value or its spread would trip Babel or esbuild"
        "give the match a const of its own"
}
