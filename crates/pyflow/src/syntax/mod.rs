//! Programs as bodies of labelled clauses. Variables and labels are numbered within their body.

mod builder;
mod link;

use std::fmt;

use semlab_core::state::{Addr, List, Shared};
use semlab_core::{Name, Source, Span};

pub(crate) use self::builder::Builder;
use crate::value::Value;

/// A top-level body whose variables have been linked, with the text that it came from.
#[derive(Clone)]
pub(crate) struct Program {
    pub(crate) body: Shared<Body>,
    pub(crate) source: Source,
    pub(crate) surface: Surface,
}

/// What a program was written in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Surface {
    Clauses,
    Python,
    /// The library's own Python, where `_x` spells `*x`.
    Prelude,
}

/// `def name(parameters) = { clauses }`, or the top level.
#[derive(Clone)]
pub(crate) struct Body {
    pub(crate) name: Name,
    /// How many of the first variables are parameters.
    pub(crate) arity: usize,
    pub(crate) clauses: Vec<Clause>,
    pub(crate) variables: Vec<Variable>,
    pub(crate) labels: Vec<Landing>,
    /// What the step past the last clause points at. Only the library's bodies have no place.
    pub(crate) end: Span,
}

#[derive(Clone)]
pub(crate) struct Clause {
    pub(crate) handler: Option<Label>,
    pub(crate) directive: Directive,
    pub(crate) span: Span,
}

#[derive(Clone)]
pub(crate) enum Directive {
    Assign(Target, Expr),
    /// `x.a = y`
    SetAttribute(Var, Name, Var),
    Return(Var),
    Raise(Var),
    Catch(Var),
    Pass,
    Goto(Label),
    GotoIfNot(Label, Var),
}

#[derive(Clone, Copy)]
pub(crate) enum Target {
    Local(Var),
    Nonlocal(Var),
}

#[derive(Clone)]
pub(crate) enum Expr {
    Literal(Value),
    Variable(Var),
    Attribute(Var, Name),
    Call(Var, Box<[Var]>),
    List(Box<[Var]>),
    Tuple(Box<[Var]>),
    Def(Shared<Body>),
}

/// An index into a body's variables, and so into the slots of each of its scopes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Var(u32);

impl Var {
    #[inline]
    pub(crate) fn slot(self) -> usize {
        self.0 as usize
    }
}

/// A name that a body mentions, with the other scopes that could bind it.
#[derive(Clone)]
pub(crate) struct Variable {
    pub(crate) name: Name,
    /// Whether the body has it as a parameter or a target.
    is_bound_here: bool,
    /// The enclosing bodies that do, nearest first.
    pub(crate) outer: List<Place>,
    /// What the built-in scope binds it to.
    pub(crate) builtin: Option<Addr>,
}

/// A slot in the scopes of the body that `level` others enclose. The global scope has level 0.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub(crate) level: u32,
    pub(crate) var: Var,
}

/// An index into a body's labels.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Label(u32);

/// How a label is spelt, and which clause has it.
#[derive(Clone)]
pub(crate) struct Landing {
    stem: Name,
    /// What tells apart the labels that lowering makes from one stem.
    number: Option<u32>,
    pub(crate) clause: usize,
}

impl fmt::Display for Landing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.number {
            Some(number) => write!(f, "{}{number}", self.stem),
            None => write!(f, "{}", self.stem),
        }
    }
}

impl Body {
    #[inline]
    pub(crate) fn variable(&self, x: Var) -> &Variable {
        &self.variables[x.slot()]
    }

    #[inline]
    pub(crate) fn landing(&self, label: Label) -> &Landing {
        &self.labels[label.0 as usize]
    }

    pub(crate) fn parameters(&self) -> impl Iterator<Item = Name> {
        self.variables.iter().take(self.arity).map(|variable| variable.name)
    }

    /// Every name that this body, or one inside it, could bind.
    pub(crate) fn bound_names(&self) -> Vec<&'static str> {
        let (mut names, mut pending) = (Vec::new(), vec![self]);
        while let Some(body) = pending.pop() {
            names.extend(body.variables.iter().filter(|x| x.is_bound_here).map(|x| x.name.as_str()));
            pending.extend(body.clauses.iter().filter_map(|clause| match &clause.directive {
                Directive::Assign(_, Expr::Def(inner)) => Some(&**inner),
                _ => None,
            }));
        }
        names
    }

    pub(crate) fn is_library(&self) -> bool {
        self.end.known().is_none()
    }
}

/// The words that clauses reserve and Python does not. A Python variable so called gains a star.
pub(crate) const CLAUSE_KEYWORDS: [&str; 3] = ["goto", "catch", "undefined"];

/// What a Python program calls the variable or function `name`.
pub(crate) fn python_name(name: Name) -> &'static str {
    match name.as_str().strip_prefix('*') {
        Some(word) if CLAUSE_KEYWORDS.contains(&word) => word,
        Some("lambda") => "<lambda>",
        Some("listcomp") => "<listcomp>",
        Some("dictcomp") => "<dictcomp>",
        _ => name.as_str(),
    }
}
