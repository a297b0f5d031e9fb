//! Refusing what lies outside the subset, and what CPython's compiler refuses although it parses.

mod vocabulary;

use ruff_python_ast::visitor::{self, Visitor};
use ruff_python_ast::{self as ast, ConversionFlag, Expr, ExprContext, InterpolatedStringElement, Stmt};
use ruff_text_size::{Ranged, TextRange};
use rustc_hash::FxHashSet;
use semlab_core::syntax::{deep, stray_character};
use semlab_core::{Diagnostic, Source};

use self::vocabulary::*;
use super::scopes::Scopes;
use super::{Offences, span};
use crate::library::Spec;

pub(super) fn check(module: &[Stmt], source: &Source, scopes: &Scopes<'_>, offences: &mut Offences) {
    Check { source, scopes, offences, context: Context::default() }.visit_body(module);
}

struct Check<'c> {
    source: &'c Source,
    scopes: &'c Scopes<'c>,
    offences: &'c mut Offences,
    context: Context,
}

/// What encloses the current statement within its own function or class body.
#[derive(Clone, Copy, Default)]
struct Context {
    is_function: bool,
    is_class: bool,
    /// Whether `super()` has a class and a first parameter to go by.
    is_method: bool,
    in_loop: bool,
    in_except: bool,
}

impl Check<'_> {
    fn exclude(&mut self, at: &impl Ranged, (construct, advice): Excluded) {
        self.offences.add(outside(at, construct).maybe_help(advice));
    }

    fn within(&mut self, context: Context, check: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.context, context);
        check(self);
        self.context = outer;
    }

    /// The parser normalises an identifier, so this looks at it as it was written.
    fn identifier(&mut self, at: &impl Ranged) {
        let written = self.source.slice(span(at));
        if let Some(offset) = written.find(|c: char| !c.is_ascii()) {
            self.offences.add(stray_character(self.source, span(at).start() + offset));
        } else if written.starts_with("__") && !is_special_name(written) {
            let advice = "only the special methods that the manual lists may start with two underscores";
            self.offences.add(outside(at, &format!("the name `{written}`")).help(advice));
        }
    }

    fn name(&mut self, name: &ast::ExprName) {
        self.identifier(name);
        if name.id == "super" {
            let advice = "write `super().a` in a method, or `super(C, x).a`";
            self.exclude(name, ("this use of `super`", Some(advice)));
        } else if !self.scopes.bound.contains(name.id.as_str()) && is_missing_builtin(&name.id) {
            self.offences.add(outside(name, &format!("the built-in `{}`", name.id)));
        }
    }

    fn decorators(&mut self, decorators: &[ast::Decorator]) {
        if let Some(first) = decorators.first() {
            self.exclude(first, ("a decorator", Some("apply it yourself: `f = decorate(f)`")));
        }
    }

    fn function(&mut self, parameters: Option<&ast::Parameters>, body: impl FnOnce(&mut Self)) {
        if let Some(last) = parameters.and_then(|parameters| parameters.posonlyargs.last()) {
            self.exclude(last, ("`/` among parameters", None));
        }
        for parameter in parameters.into_iter().flatten() {
            self.identifier(parameter.name());
            parameter.default().into_iter().for_each(|default| self.visit_expr(default));
        }
        let is_method = self.context.is_class && parameters.is_some_and(|parameters| !parameters.args.is_empty());
        self.within(Context { is_function: true, is_method, ..Context::default() }, body);
    }

    fn class(&mut self, class: &ast::StmtClassDef) {
        self.decorators(&class.decorator_list);
        self.identifier(&class.name);
        if class.bases().len() > 1 || !class.keywords().is_empty() || class.bases().iter().any(Expr::is_starred_expr) {
            self.exclude(&class.name, ("inheritance from several bases, or with a keyword,", None));
        }
        class.bases().iter().for_each(|base| self.visit_expr(base));
        self.within(Context { is_class: true, ..Context::default() }, |this| this.visit_body(&class.body));
    }

    fn repetition(&mut self, heads: &[&Expr], body: &[Stmt], otherwise: &[Stmt]) {
        heads.iter().for_each(|head| self.visit_expr(head));
        self.within(Context { in_loop: true, ..self.context }, |this| this.visit_body(body));
        self.visit_body(otherwise);
    }

    fn attempt(&mut self, attempt: &ast::StmtTry) {
        for (index, ast::ExceptHandler::ExceptHandler(handler)) in attempt.handlers.iter().enumerate() {
            let keyword = keyword(handler, "except");
            if attempt.is_star {
                self.exclude(&keyword, ("`except*`", None));
            } else if handler.type_.is_none() && index + 1 < attempt.handlers.len() {
                self.offences.refuse(&keyword, "an `except` with no class must come last");
            }
            handler.type_.iter().for_each(|class| self.visit_expr(class));
            handler.name.iter().for_each(|name| self.identifier(name));
            self.within(Context { in_except: true, ..self.context }, |this| this.visit_body(&handler.body));
        }
        [&attempt.body, &attempt.orelse, &attempt.finalbody].into_iter().for_each(|body| self.visit_body(body));
    }

    fn statement(&mut self, stmt: &Stmt) {
        let Context { is_function, in_loop, in_except, .. } = self.context;
        match stmt {
            Stmt::FunctionDef(def) => {
                self.decorators(&def.decorator_list);
                self.identifier(&def.name);
                self.function(Some(&def.parameters), |this| this.visit_body(&def.body));
            }
            Stmt::ClassDef(class) => self.class(class),
            Stmt::While(each) => self.repetition(&[&each.test], &each.body, &each.orelse),
            Stmt::For(each) => self.repetition(&[&each.target, &each.iter], &each.body, &each.orelse),
            Stmt::Try(attempt) => self.attempt(attempt),
            Stmt::Break(_) if !in_loop => self.offences.refuse(stmt, "`break` is outside any loop"),
            Stmt::Continue(_) if !in_loop => self.offences.refuse(stmt, "`continue` is outside any loop"),
            Stmt::Return(_) if !is_function => self.offences.refuse(stmt, "`return` is outside any function"),
            Stmt::Raise(raise) if raise.exc.is_none() && !in_except => {
                self.exclude(stmt, ("a bare `raise` that no `except` block of its own function encloses", None));
            }
            Stmt::Global(ast::StmtGlobal { names, .. }) | Stmt::Nonlocal(ast::StmtNonlocal { names, .. }) => {
                names.iter().for_each(|name| self.identifier(name));
            }
            _ => visitor::walk_stmt(self, stmt),
        }
    }

    /// Elements or arguments, which are the only places for a star.
    fn elements(&mut self, elements: &[Expr], context: ExprContext) {
        if let Some(second) = elements.iter().filter(|element| element.is_starred_expr()).nth(1)
            && context == ExprContext::Store
        {
            self.offences.refuse(second, "an assignment may have only one starred target");
        }
        for element in elements {
            self.visit_expr(element.as_starred_expr().map_or(element, |starred| &starred.value));
        }
    }

    fn call(&mut self, call: &ast::ExprCall) {
        self.visit_expr(&call.func);
        self.elements(&call.arguments.args, ExprContext::Load);
        let mut seen = FxHashSet::default();
        for keyword in &call.arguments.keywords {
            self.visit_expr(&keyword.value);
            let Some(name) = &keyword.arg else { continue };
            self.identifier(name);
            if !seen.insert(name.as_str()) {
                self.offences.refuse(name, format!("the keyword argument `{name}` is repeated"));
            }
        }
    }

    fn attribute(&mut self, attribute: &ast::ExprAttribute) {
        self.identifier(&attribute.attr);
        match super_arguments(attribute) {
            Some([]) if self.context.is_method => {}
            Some(both @ [_, _]) => both.iter().for_each(|argument| self.visit_expr(argument)),
            _ => self.visit_expr(&attribute.value),
        }
    }

    fn comprehension(&mut self, generators: &[ast::Comprehension], elements: [Option<&Expr>; 2]) {
        let inside = Context { is_function: true, ..Context::default() };
        for (index, generator) in generators.iter().enumerate() {
            if generator.is_async {
                self.exclude(generator, ("`async`", None));
            }
            self.within(if index == 0 { self.context } else { inside }, |this| this.visit_expr(&generator.iter));
            self.within(inside, |this| {
                generator.ifs.iter().chain([&generator.target]).for_each(|e| this.visit_expr(e))
            });
        }
        self.within(inside, |this| elements.into_iter().flatten().for_each(|element| this.visit_expr(element)));
    }

    fn expression(&mut self, expr: &Expr) {
        match expr {
            Expr::Name(name) => self.name(name),
            Expr::Attribute(attribute) => self.attribute(attribute),
            Expr::Call(call) => self.call(call),
            Expr::List(ast::ExprList { elts, ctx, .. }) | Expr::Tuple(ast::ExprTuple { elts, ctx, .. }) => {
                self.elements(elts, *ctx)
            }
            Expr::Starred(_) => self.offences.refuse(expr, "a starred expression must be in a list, a tuple or a call"),
            Expr::Lambda(lambda) => self.function(lambda.parameters.as_deref(), |this| this.visit_expr(&lambda.body)),
            Expr::ListComp(list) => self.comprehension(&list.generators, [None, Some(&list.elt)]),
            Expr::DictComp(dict) => self.comprehension(&dict.generators, [dict.key.as_deref(), Some(&dict.value)]),
            Expr::NumberLiteral(_) => {
                let too_long = semlab_core::syntax::check_digits(self.source.slice(span(expr)), span(expr));
                too_long.err().into_iter().for_each(|error| self.offences.add(error));
            }
            Expr::BinOp(binary) if let Some(excluded) = excluded_operator(binary.op) => {
                let between = TextRange::new(binary.left.end(), binary.right.start().max(binary.left.end()));
                self.exclude(&operator_in(between, self.source), excluded);
                self.visit_expr(&binary.left);
            }
            _ => visitor::walk_expr(self, expr),
        }
    }

    /// The parser turns an escape such as `\ud800` into U+FFFD, which would be a silent misreading.
    fn surrogates(&mut self, at: &impl Ranged, text: &str) {
        let written = self.source.slice(span(at)).to_ascii_lowercase();
        let meant = written.matches('\u{FFFD}').count() + written.matches("fffd").count();
        if text.matches('\u{FFFD}').count() > meant && (written.contains("\\ud") || written.contains("\\u0000d")) {
            self.exclude(at, ("a surrogate code point", None));
        }
    }
}

impl<'a> Visitor<'a> for Check<'_> {
    fn visit_stmt(&mut self, stmt: &'a Stmt) {
        match excluded_statement(stmt) {
            Some(excluded) => self.exclude(&first_line(stmt, self.source), excluded),
            None => deep(|| self.statement(stmt)),
        }
    }

    fn visit_expr(&mut self, expr: &'a Expr) {
        match excluded_expression(expr) {
            Some(excluded) => self.exclude(expr, excluded),
            None => deep(|| self.expression(expr)),
        }
    }

    fn visit_string_literal(&mut self, literal: &'a ast::StringLiteral) {
        self.surrogates(literal, &literal.value);
    }

    fn visit_interpolated_string_element(&mut self, element: &'a InterpolatedStringElement) {
        let field = match element {
            InterpolatedStringElement::Literal(literal) => return self.surrogates(literal, &literal.value),
            InterpolatedStringElement::Interpolation(field) => field,
        };
        self.visit_expr(&field.expression);
        if field.conversion == ConversionFlag::Ascii {
            self.exclude(field, ("the conversion `!a`, which calls `ascii`,", None));
        }
        if format_spec(field).is_none_or(|spec| Spec::parse(spec).is_none()) {
            let advice = "a format spec is literal text of the form `[[fill]<>^][+- ][0][width][,][bdosxX]`";
            self.exclude(field, ("this f-string format spec", Some(advice)));
        }
    }
}

fn outside(at: &impl Ranged, construct: &str) -> Diagnostic {
    Diagnostic::error(span(at), format!("{construct} is outside the Python subset"))
}

fn keyword(at: &impl Ranged, keyword: &str) -> TextRange {
    TextRange::at(at.start(), (keyword.len() as u32).into())
}

fn first_line(at: &impl Ranged, source: &Source) -> TextRange {
    keyword(at, source.slice(span(at)).lines().next().unwrap_or_default())
}

/// The `/` or `@` in the text between two operands.
fn operator_in(between: TextRange, source: &Source) -> TextRange {
    let offset = source.slice(span(&between)).find(['/', '@']).unwrap_or(0) as u32;
    TextRange::at(between.start() + ruff_text_size::TextSize::from(offset), 1.into())
}

/// The arguments of `super`, if `attribute` reads `super(..).a`.
pub(super) fn super_arguments(attribute: &ast::ExprAttribute) -> Option<&[Expr]> {
    let call = attribute.value.as_call_expr().filter(|_| attribute.ctx == ExprContext::Load)?;
    (call.func.as_name_expr()?.id == "super" && call.arguments.keywords.is_empty()).then_some(&call.arguments.args)
}

/// The spec of a field, which is empty if it has none; `None` if it is not literal text.
pub(super) fn format_spec(field: &ast::InterpolatedElement) -> Option<&str> {
    match field.format_spec.as_ref().map_or(&[][..], |spec| &spec.elements) {
        [] => Some(""),
        [InterpolatedStringElement::Literal(literal)] => Some(&literal.value),
        _ => None,
    }
}
