//! Working out beforehand which scopes could bind each variable, so that SCOPE(η, x) compares no names.

use rustc_hash::FxHashMap;
use semlab_core::state::{List, Shared};
use semlab_core::syntax::deep;
use semlab_core::{Name, Source};

use super::{Body, Directive, Expr, Place, Program, Surface, Var};
use crate::heap::Builtins;

impl Program {
    pub(crate) fn link(mut body: Body, builtins: &Builtins, source: &Source, surface: Surface) -> Self {
        Linker { builtins, places: FxHashMap::default() }.link(&mut body, 0);
        Self { body: Shared::new(body), source: source.clone(), surface }
    }
}

struct Linker<'a> {
    builtins: &'a Builtins,
    /// For each name, the bodies around the current one that bind it.
    places: FxHashMap<Name, List<Place>>,
}

impl Linker<'_> {
    fn link(&mut self, body: &mut Body, level: u32) {
        for (slot, variable) in (0..).zip(&mut body.variables) {
            variable.builtin = self.builtins.get(variable.name.as_str()).copied();
            variable.outer = self.places.get(&variable.name).cloned().unwrap_or_default();
            if variable.is_bound_here {
                self.places.entry(variable.name).or_default().push(Place { level, var: Var(slot) });
            }
        }
        for clause in &mut body.clauses {
            if let Directive::Assign(_, Expr::Def(inner)) = &mut clause.directive {
                deep(|| self.link(Shared::make_mut(inner), level + 1));
            }
        }
        for variable in body.variables.iter().filter(|variable| variable.is_bound_here) {
            self.places.entry(variable.name).or_default().pop();
        }
    }
}
