//! Why a site was left to the runtime. The Babel plugin gives the same names and messages.

macro_rules! reasons {
    ($($Reason:ident $name:literal $message:literal)*) => {
        #[derive(Clone, Copy, PartialEq)]
        pub enum Reason {
            $($Reason),*
        }

        impl Reason {
            pub fn name_and_message(self) -> (&'static str, &'static str) {
                match self {
                    $(Self::$Reason => ($name, $message)),*
                }
            }
        }
    };
}

reasons! {
    ArgumentCount "argument-count" "the call has a spread argument, or too many or too few"
    ArmsNotLiteral "arms-not-literal" "the arms are not an object literal"
    Spread "spread" "the arms contain a spread"
    ComputedKey "computed-key" "an arm has a computed key"
    UnusualKey "unusual-key"
        "an arm's key is __proto__, a bigint or a number that is no small integer"
    DuplicateKey "duplicate-key" "two arms have the same key"
    Accessor "accessor" "an arm is a getter or a setter"
    NotAFunction "not-a-function" "an arm is not a function written in place"
    DynamicVariant "dynamic-variant" "the variant's name is not a string literal"
    MalformedPattern "malformed-pattern" "a pattern is malformed, so the call throws a SyntaxError"
    PatternSize "pattern-size" "a pattern nests too deeply, or its decision tree would be too large"
    NotAGenerator "not-a-generator" "the body is not a generator function written in place"
    GeneratorCall "generator-call" "the generator has parameters, or uses arguments or its own name"
    PlainYield "plain-yield" "the generator has a yield without a star"
    UnliftableYield "unliftable-yield" "a yield* stands where it cannot be lifted into a statement"
    VarInLoop "var-in-loop"
        "the generator declares a var in a loop, which down-levelling could then lose"
    UsesThis "uses-this" "an arm uses its own this, super, new.target or arguments.callee"
    Eval "eval" "an arm calls eval, which can see the scope around it"
    With "with" "there is a with statement in or around the call"
    ServerDirective "server-directive"
        "an arm holds a server function, which must not be moved or copied"
    TaggedTemplate "tagged-template"
        "the guard would copy a tagged template, which has one identity per place"
    OptionalChain "optional-chain" "the call is part of an optional chain"
    NestedGuards "nested-guards"
        "the call is inside two guarded matches, and each guard copies its arms"
    TooDeep "too-deep" "the call is inside 50 other matches"
    MethodsSkip "methods-skip" r#"the methods option is "skip""#
    UnknownSyntax "unknown-syntax"
        "there is syntax in or around the call that the compiler does not know"
}
