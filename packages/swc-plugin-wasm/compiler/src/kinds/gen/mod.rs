//! `Result.gen` and `Option.gen`. The generator becomes a plain function, which is inlined where the
//! site is returned and called on the spot elsewhere.
//!
//! ```text
//! return Result.gen(function* () {     const _gen = _resultGen;
//!   const user = yield* load(id);      const _user = _gen.step(load(id));
//!   return Ok(user.name);          →   if (_user._variant !== "Ok") return _gen.fail(_user);
//! });                                  const user = _user._data;
//!                                      return Ok(user.name);
//! ```

mod body;
mod chains;
mod expressions;
mod read;
mod read_body;
mod statements;
mod steps;

use swc_core::ecma::ast::*;

use self::body::rewrite_body;
use self::read::{Supports, read_gen};
use self::steps::Variants;
use super::kind::{Context, Kind};
use crate::analyze::decide::CallReader;
use crate::analyze::surroundings::Surroundings;
use crate::emit::arms::{BoundArm, Payload, arm_as_statements, call_arm, take_functions};
use crate::emit::runtime::Runtime;
use crate::emit::sink::SinkWriter;
use crate::model::plan::{Layout, Sink};
use crate::model::site::{Detail, Reading};
use crate::syntax::reasons::Reason;
use crate::tree::nodes::{call, member};

pub struct Gen(Variants, Supports);

pub static RESULT_GEN: Gen = Gen(["Ok", "Err"], ["$resultGen", "$resultGenAsync"]);
pub static OPTION_GEN: Gen = Gen(["Some", "None"], ["$optionGen", "$optionGenAsync"]);

struct Parts {
    /// What has the members of `gen` that the body calls.
    callee: Expr,
    /// The `self` of `gen(self, function* …)`.
    receiver: Option<ExprOrSpread>,
    /// No longer a generator.
    function: FnExpr,
}

impl Gen {
    fn take_apart(&self, layout: &Layout, mut site: CallExpr, context: &mut Context) -> Parts {
        let mut last = site.args.pop().expect("the site was read when it was planned");
        let mut function = take_functions(&mut last).remove(0).expect_fn_expr();
        let callee = Runtime::of(layout, &mut site).object(context.names);
        let context = Context { names: context.names, ..*context };
        rewrite_body(&mut function.function, layout.plan.detail.get(), self.0, context);
        Parts { callee, receiver: site.args.pop(), function }
    }
}

impl CallReader for Gen {
    fn read<'a>(&self, call: &'a CallExpr, around: &Surroundings) -> Result<Reading<'a>, Reason> {
        read_gen(call, around, self.1)
    }
}

impl Kind for Gen {
    fn operands<'a>(&self, call: &'a mut CallExpr, _: &Detail) -> Vec<&'a mut Expr> {
        call.args.iter_mut().rev().skip(1).map(|receiver| &mut *receiver.expr).collect()
    }

    fn as_statements(
        &self,
        layout: &Layout,
        site: CallExpr,
        sink: Sink,
        mut context: Context,
    ) -> Vec<Stmt> {
        let Parts { callee, function, .. } = self.take_apart(layout, site, &mut context);
        let (plan, payload) = (layout.arms[0].clone(), Payload::Each(vec![callee]));
        let arm = BoundArm { plan, function: function.into(), payload };
        arm_as_statements(arm, &mut SinkWriter::new(sink, context.names), false)
    }

    fn as_expression(
        &self,
        layout: &Layout,
        site: CallExpr,
        _: &mut Vec<Ident>,
        mut context: Context,
    ) -> Expr {
        let span = site.span;
        let Parts { callee, receiver, function } = self.take_apart(layout, site, &mut context);
        let (is_async, function) = (function.function.is_async, Expr::from(function));
        if is_async {
            let arguments = [function.into()].into_iter().chain(receiver).collect();
            return call(span, member(callee, "start"), arguments);
        }
        if let Some(receiver) = receiver {
            return call(span, member(function, "call"), vec![receiver, callee.into()]);
        }
        let mut called = call_arm(&layout.arms[0], function, Payload::Each(vec![callee]));
        called.set_span(span);
        called
    }
}
