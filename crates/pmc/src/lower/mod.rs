//! From the written program to the core form, finding every static error on the way.

mod expr;
mod scope;
mod stmt;

use rustc_hash::{FxHashMap, FxHashSet};
use semlab_core::syntax::Node;
use semlab_core::{Diagnostic, Findings, Name, Source, Span, name};

use crate::code::{self, Code, Id, Meaning, Program, Site, Term};
use crate::constant::{Folder, Obstacle, predefined};
use crate::library::STREAM_NAMES;
use crate::memory::{Heap, Origin};
use crate::syntax::{Definition, Expr, Function, Ident, Item};
use crate::value::Word;
pub(crate) use expr::FIRST_CURSOR;
use scope::Scope;

const RESERVED: [&str; 4] = ["assert", "va_start", "va_arg", "SIG_IGN"];
/// Looking for a misspelling reads every name in scope, so only the first few errors get that help.
const MOST_SUGGESTIONS: usize = 10;

struct Lowering<'a> {
    source: &'a Source,
    findings: &'a mut Findings,
    terms: Vec<Term>,
    sites: Vec<Site>,
    scope: Scope,
    globals: Vec<Name>,
    functions: Vec<&'a Function>,
    function_names: FxHashSet<Name>,
    literals: Heap,
    literal_addresses: FxHashMap<Box<[u8]>, Word>,
    within: Within,
    suggestions_left: usize,
}

/// What encloses the term being lowered.
#[derive(Clone, Copy, Default)]
struct Within {
    a_loop: bool,
    a_switch: bool,
    /// How many parameters the function names, if it has `...` after them.
    a_variadic_function: Option<usize>,
}

/// The core form. It must not be run if an error was added to `findings`.
pub(crate) fn lower(definitions: &[Definition], source: &Source, findings: &mut Findings) -> Code {
    let mut lowering = Lowering {
        source,
        findings,
        terms: Vec::new(),
        sites: Vec::new(),
        scope: Scope::predefined(),
        globals: STREAM_NAMES.map(Name::new).into(),
        functions: Vec::new(),
        function_names: FxHashSet::default(),
        literals: Heap::default(),
        literal_addresses: FxHashMap::default(),
        within: Within::default(),
        suggestions_left: MOST_SUGGESTIONS,
    };
    lowering.declare_all(definitions);
    lowering.program(definitions)
}

impl<'a> Lowering<'a> {
    /// Makes every top-level name visible, whatever its place.
    fn declare_all(&mut self, definitions: &'a [Definition]) {
        let mut names = Vec::new();
        for definition in definitions {
            match definition {
                Definition::Globals(items) => {
                    for item in items {
                        self.scope.define(item.name.0, Meaning::Global(self.globals.len() as u32));
                        self.globals.push(item.name.0);
                        names.push(item.name);
                    }
                }
                Definition::Function(function) => {
                    self.scope.define(function.name.0, Meaning::Function(self.functions.len() as u32));
                    self.functions.push(function);
                    self.function_names.insert(function.name.0);
                    names.push(function.name);
                }
            }
        }
        self.check_new_names(names, "at top level");
    }

    fn program(mut self, written: &[Definition]) -> Code {
        let (mut definitions, mut functions) = (Vec::new(), Vec::new());
        let mut cells = STREAM_NAMES.len() as u32..;
        for definition in written {
            match definition {
                Definition::Globals(items) => {
                    definitions.extend(items.iter().zip(&mut cells).map(|(item, cell)| self.global(item, cell)));
                }
                Definition::Function(function) => {
                    definitions.push(self.add(Term::Fun(functions.len() as u32), function.name.1));
                    functions.push(self.function(function));
                }
            }
        }
        let (main, span) = self.main();
        let program = self.add(Term::Program(Box::new(Program { definitions, main })), span);
        let comparison = self.add(Term::Comparison, Span::NONE);
        let Self { terms, sites, scope, globals, literals, source, .. } = self;
        let file_name = source.name().into();
        Code { terms, sites, locals: scope.locals, globals, functions, literals, file_name, program, comparison }
    }

    fn global(&mut self, Item { name: (name, span), init }: &Item, cell: u32) -> Id {
        let init = init.as_ref().map(|init| match (&**init, self.constant(init)) {
            (Expr::Text(_), _) => self.expr(init),
            (_, Ok(v)) => self.add(Term::Cst(v), init.span()),
            (_, Err(obstacle)) => {
                let (at, why) = match obstacle {
                    Obstacle::NotConstant(at) => (at, "this has no value before the program runs"),
                    Obstacle::DivisionByZero(at) => (at, "this divides by zero"),
                };
                let error = Diagnostic::error(at, format!("the initialiser of the global `{name}` is not constant"));
                self.reject(error.caption(why).help("assign the value at the start of `main`"))
            }
        });
        self.add(Term::Global(cell, init), *span)
    }

    fn function(&mut self, Function { name: (name, _), params, is_variadic, body }: &Function) -> code::Function {
        self.check_new_names(params.iter().copied(), "in one parameter list");
        self.within = Within { a_variadic_function: is_variadic.then_some(params.len()), ..Within::default() };
        let params: Vec<_> = params.iter().map(|&(param, _)| param).collect();
        let body = self.scoped(|this| {
            params.iter().for_each(|&param| _ = this.scope.bind(param));
            this.stmt(body)
        });
        code::Function { name: *name, params, is_variadic: *is_variadic, body }
    }

    fn main(&mut self) -> (u32, Span) {
        let Some(index) = self.functions.iter().position(|function| function.name.0 == name!("main")) else {
            let end = self.source.text().trim_end().len();
            let error = Diagnostic::error(Span::new(end, end), "the program has no function `main`");
            self.findings.add(error.help("a run begins at `int main() { ... }`"));
            return (0, Span::NONE);
        };
        let Function { name: (_, span), params, is_variadic, .. } = self.functions[index];
        if *is_variadic || params.len() > 2 {
            let error = Diagnostic::error(*span, "`main` takes at most two parameters, and no `...`");
            self.findings.add(error.help("write `int main(int argc, char** argv)`"));
        }
        (index as u32, *span)
    }

    /// Checks names that are declared together.
    fn check_new_names(&mut self, names: impl IntoIterator<Item = Ident>, together: &str) {
        let mut seen = FxHashMap::default();
        for (name, span) in names {
            if RESERVED.contains(&name.as_str()) {
                self.findings.add(Diagnostic::error(span, format!("`{name}` is a reserved name")));
            } else if let Some(first) = seen.insert(name, span) {
                let error = Diagnostic::error(span, format!("the name `{name}` is defined twice {together}"));
                let is_function = self.scope.next_slot() == 0 && self.function_names.contains(&name);
                let help = is_function.then_some("a function needs no prototype, and `int f();` declares a variable");
                self.findings.add(error.label(first, "first defined here").maybe_help(help));
            }
        }
    }

    fn constant(&self, expr: &Node<Expr>) -> Result<Word, Obstacle> {
        let value_of = |name| match self.scope.meaning(name)? {
            Meaning::Constant(index) => Some(predefined(index)),
            _ => None,
        };
        Folder { value_of: &value_of, has_c_logic: false }.fold(expr)
    }

    /// The address of the one object for this text.
    fn literal(&mut self, text: &[u8], span: Span) -> Word {
        let make = || self.literals.allocate_string(text, Origin::Literal, span);
        *self.literal_addresses.entry(text.into()).or_insert_with(make)
    }

    /// Lowers something whose locals end with it.
    fn scoped<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let first_slot = self.scope.next_slot();
        let lowered = lower(self);
        self.scope.unbind_from(first_slot);
        lowered
    }

    fn add(&mut self, term: Term, span: Span) -> Id {
        self.add_at(term, Site { span, scope: self.scope.innermost() })
    }

    fn add_at(&mut self, term: Term, site: Site) -> Id {
        self.terms.push(term);
        self.sites.push(site);
        Id::new(self.terms.len() - 1)
    }

    /// Records an error, and gives a term to stand in the place of the wrong one.
    fn reject(&mut self, error: Diagnostic) -> Id {
        self.findings.add(error);
        self.add(Term::Cst(0), Span::NONE)
    }

    fn suggestion(&mut self, name: Name) -> Option<String> {
        self.suggestions_left = self.suggestions_left.checked_sub(1)?;
        name.nearest(self.scope.names()).map(|near| format!("did you mean `{near}`?"))
    }
}
