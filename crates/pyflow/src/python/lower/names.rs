//! Reading, writing and deleting names, by Python's rules of scope.

use rustc_hash::FxHashSet;
use semlab_core::{Name, name};

use super::{Lowering, Unit};
use crate::python::scopes::Role;
use crate::syntax::{CLAUSE_KEYWORDS, Directive, Expr, Target, Var};
use crate::value::Value;

/// The names that are certain to have a value at the next clause.
#[derive(Default)]
pub(super) struct Assigned<'a> {
    names: FxHashSet<&'a str>,
    in_order: Vec<&'a str>,
}

/// Where a name lives.
#[derive(Clone, Copy, PartialEq)]
enum Home {
    /// In the scope of the body that so many others enclose.
    Scope(usize),
    /// In the global scope, behind a local of the same name where LOOKUP and REBIND would stop.
    Hidden,
    /// Among the attributes of the class whose body this is.
    Class,
}

impl<'a> Lowering<'a> {
    /// How an identifier is spelt in clauses.
    pub(super) fn spelling(&self, identifier: &str) -> Name {
        match CLAUSE_KEYWORDS.contains(&identifier) {
            true => Name::new(&format!("*{identifier}")),
            false => self.attribute(identifier),
        }
    }

    pub(super) fn attribute(&self, identifier: &str) -> Name {
        match identifier.strip_prefix('_') {
            Some(rest) if self.is_prelude && !rest.starts_with('_') => Name::new(&format!("*{rest}")),
            _ => Name::new(identifier),
        }
    }

    /// Runs `write` for code that may be skipped or left early, so that its assignments count only within it.
    pub(super) fn conditionally(&mut self, write: impl FnOnce(&mut Self)) {
        let count = self.unit.assigned.in_order.len();
        write(self);
        let Assigned { names, in_order } = &mut self.unit.assigned;
        in_order.drain(count..).for_each(|name| _ = names.remove(name));
    }

    /// Notes that `name` is being given a value.
    pub(super) fn note_assigned(&mut self, name: &'a str) {
        if !self.scopes.deleted.contains(name) && self.unit.assigned.names.insert(name) {
            self.unit.assigned.in_order.push(name);
        }
    }

    /// Whether reading `name` later gives what reading it now would, even if calls come between.
    pub(super) fn is_stable(&self, name: &str) -> bool {
        let is_builtin = || !self.scopes.bound.contains(name) && self.builtins.contains_key(name);
        self.is_variable(name) && (self.is_prelude || self.is_assigned(name, self.home(name)) || is_builtin())
    }

    /// Whether `name` can stand as an operand, and no call could rebind it.
    pub(super) fn is_variable(&self, name: &str) -> bool {
        matches!(self.home(name), Home::Scope(_)) && !self.scopes.shared.contains(name) && name != "__class__"
    }

    /// The variable for `name`, whose home must be a scope.
    pub(super) fn variable(&mut self, name: &'a str) -> Var {
        if let home @ Home::Scope(level @ 1..) = self.home(name)
            && !self.is_assigned(name, home)
        {
            let unit = self.enclosing.get_mut(level).unwrap_or(&mut self.unit);
            if unit.scope.role(name) == Role::Local && unit.is_declared.insert(name) {
                unit.declared.push(name);
            }
        }
        self.var(self.spelling(name))
    }

    pub(super) fn read(&mut self, name: &'a str) -> Expr {
        match self.home(name) {
            Home::Scope(0) if name == "__class__" && self.enclosing.iter().any(|unit| unit.scope.is_class) => {
                Expr::Variable(self.var(name!("*k")))
            }
            Home::Scope(_) => Expr::Variable(self.variable(name)),
            Home::Hidden => self.read_global(name),
            Home::Class if self.is_assigned(name, Home::Class) => {
                Expr::Attribute(self.var(name!("*k")), self.attribute(name))
            }
            Home::Class => {
                let [global, end] = self.labels([name!("global"), name!("end")]);
                let (class, result, spelt) = (self.var(name!("*k")), self.temporary(), self.text(name));
                let is_own = self.library(name!("*owns"), &[class, spelt]);
                self.goto_unless(is_own, global);
                self.set(result, Expr::Attribute(class, self.attribute(name)));
                self.goto(end);
                self.place(global);
                let value = self.read_global(name);
                self.set(result, value);
                self.place(end);
                Expr::Variable(result)
            }
        }
    }

    pub(super) fn write(&mut self, name: &'a str, value: Expr) {
        match self.home(name) {
            Home::Scope(level) if level == self.enclosing.len() => _ = self.scratch(self.spelling(name), value),
            Home::Scope(_) => {
                let x = self.variable(name);
                self.emit(Directive::Assign(Target::Nonlocal(x), value));
            }
            Home::Hidden => {
                let value = self.keep(value);
                let call = self.access("set", name, &[value]);
                self.discard(call);
            }
            Home::Class => {
                let (class, value) = (self.var(name!("*k")), self.keep(value));
                self.emit(Directive::SetAttribute(class, self.attribute(name), value));
            }
        }
        self.note_assigned(name);
    }

    /// Takes away the value of `name`, which must have one.
    pub(super) fn unbind(&mut self, name: &'a str) {
        let call = match self.home(name) {
            Home::Scope(_) => return self.write(name, Expr::Literal(Value::Undefined)),
            Home::Hidden => self.access("del", name, &[]),
            Home::Class => {
                let arguments = [self.var(name!("*k")), self.text(name)];
                self.library(name!("*delattr"), &arguments)
            }
        };
        self.discard(call);
    }

    /// Starts the finished body with `x = undefined` for each local that needs it.
    pub(super) fn declare_locals(&mut self) {
        let declared = std::mem::take(&mut self.unit.declared);
        for name in &declared {
            self.scratch(self.spelling(name), Expr::Literal(Value::Undefined));
        }
        self.unit.builder.hoist(declared.len());
    }

    /// Starts the finished module with functions that get, set and delete each hidden global.
    pub(super) fn define_global_accessors(&mut self) {
        let mut hidden = std::mem::take(&mut self.hidden_globals);
        hidden.sort_by_key(|&(name, _)| name);
        hidden.dedup_by_key(|&mut (name, _)| name);
        for &(name, span) in &hidden {
            self.span = span;
            for (verb, parameters) in [("get", vec![]), ("set", vec![name!("*v")]), ("del", vec![])] {
                let accessor = accessor(verb, name);
                let def = self.def(Unit::new(accessor, &self.scopes.module, parameters), |this| {
                    let x = this.var(this.spelling(name));
                    let directive = match verb {
                        "get" => Directive::Return(x),
                        "set" => Directive::Assign(Target::Nonlocal(x), Expr::Variable(this.var(name!("*v")))),
                        _ => Directive::Assign(Target::Nonlocal(x), Expr::Literal(Value::Undefined)),
                    };
                    this.emit(directive);
                });
                self.scratch(accessor, def);
            }
        }
        self.unit.builder.hoist(3 * hidden.len());
    }

    fn access(&mut self, verb: &str, name: &'a str, arguments: &[Var]) -> Expr {
        self.hidden_globals.push((name, self.span));
        self.library(accessor(verb, name), arguments)
    }

    fn read_global(&mut self, name: &'a str) -> Expr {
        match self.global_home(name) {
            Home::Hidden => self.access("get", name, &[]),
            _ => Expr::Variable(self.var(self.spelling(name))),
        }
    }

    fn home(&self, name: &str) -> Home {
        if self.unit.scope.is_class && self.unit.scope.role(name) == Role::Local {
            return Home::Class;
        }
        if self.unit.scope.role(name) == Role::Global {
            return self.global_home(name);
        }
        match self.functions(name).find(|(_, role)| !matches!(role, Role::Free | Role::Nonlocal)) {
            Some((_, Role::Global)) => self.global_home(name),
            found => Home::Scope(found.map_or(0, |(level, _)| level)),
        }
    }

    fn global_home(&self, name: &str) -> Home {
        let is_hidden = self.functions(name).any(|(_, role)| matches!(role, Role::Local | Role::Parameter));
        if is_hidden { Home::Hidden } else { Home::Scope(0) }
    }

    /// The level of each function that is being written, innermost first, and the role that `name` has there.
    fn functions(&self, name: &str) -> impl Iterator<Item = (usize, Role)> {
        let levels = (1..=self.enclosing.len()).rev().filter(|&level| !self.unit_at(level).scope.is_class);
        levels.map(|level| (level, self.unit_at(level).scope.role(name)))
    }

    fn unit_at(&self, level: usize) -> &Unit<'a> {
        self.enclosing.get(level).unwrap_or(&self.unit)
    }

    fn is_assigned(&self, name: &str, home: Home) -> bool {
        let unit = if let Home::Scope(level) = home { self.unit_at(level) } else { &self.unit };
        let is_parameter = unit.scope.role(name) == Role::Parameter && !self.scopes.deleted.contains(name);
        is_parameter || unit.assigned.names.contains(name)
    }
}

fn accessor(verb: &str, name: &str) -> Name {
    Name::new(&format!("*{verb}_global_{name}"))
}
