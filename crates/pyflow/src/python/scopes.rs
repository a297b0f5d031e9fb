//! Which names each function, class and comprehension binds, and the faults of `global` and `nonlocal`.

use ruff_python_ast::visitor::{self, Visitor};
use ruff_python_ast::{self as ast, Expr, ExprContext, Stmt};
use ruff_text_size::{Ranged, TextSize};
use rustc_hash::{FxHashMap, FxHashSet};
use semlab_core::syntax::deep;

use super::nesting::MAX_NESTING;
use super::{Offences, span};

#[derive(Default)]
pub(super) struct Scopes<'a> {
    pub(super) module: Scope<'a>,
    /// The other scopes, by where their syntax starts.
    nested: FxHashMap<TextSize, Scope<'a>>,
    /// The names that something in the file binds.
    pub(super) bound: FxHashSet<&'a str>,
    /// Those declared `global` or `nonlocal` somewhere, which any call might rebind.
    pub(super) shared: FxHashSet<&'a str>,
    /// Those that `del` or the end of an `except` unbinds somewhere.
    pub(super) deleted: FxHashSet<&'a str>,
}

#[derive(Default)]
pub(super) struct Scope<'a> {
    pub(super) is_class: bool,
    roles: FxHashMap<&'a str, Role>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// Only read.
    Free,
    Parameter,
    Local,
    Global,
    Nonlocal,
}

impl<'a> Scopes<'a> {
    pub(super) fn of(&self, node: &impl Ranged) -> &Scope<'a> {
        &self.nested[&node.start()]
    }
}

impl Scope<'_> {
    pub(super) fn role(&self, name: &str) -> Role {
        self.roles.get(name).copied().unwrap_or(Role::Free)
    }
}

pub(super) fn analyse<'a>(module: &'a [Stmt], offences: &mut Offences) -> Scopes<'a> {
    let (scopes, current, awaiting) = Default::default();
    let mut analysis = Analysis { scopes, current, depth: 0, awaiting, offences };
    analysis.visit_body(module);
    for name in analysis.awaiting {
        analysis.offences.refuse(name, format!("no enclosing function binds `{name}`, so it cannot be `nonlocal`"));
    }
    Scopes { module: analysis.current, ..analysis.scopes }
}

struct Analysis<'a, 'o> {
    scopes: Scopes<'a>,
    current: Scope<'a>,
    depth: usize,
    /// The `nonlocal` declarations in finished scopes that no function has yet been found to bind.
    awaiting: Vec<&'a ast::Identifier>,
    offences: &'o mut Offences,
}

impl<'a> Analysis<'a, '_> {
    fn bind(&mut self, name: &'a str) {
        self.scopes.bound.insert(name);
        let role = self.current.roles.entry(name).or_insert(Role::Free);
        if *role == Role::Free {
            *role = Role::Local;
        }
    }

    fn declare(&mut self, name: &'a ast::Identifier, role: Role, keyword: &str) {
        self.scopes.shared.insert(name);
        let fault = match self.current.roles.insert(name, role) {
            None => return,
            Some(earlier) if earlier == role => return,
            Some(Role::Free | Role::Local) => format!("is used before its `{keyword}` declaration"),
            Some(Role::Parameter) => format!("is a parameter, so it cannot be `{keyword}`"),
            Some(Role::Global | Role::Nonlocal) => "is declared both `global` and `nonlocal`".into(),
        };
        self.offences.refuse(name, format!("the name `{name}` {fault}"));
    }

    fn scope(&mut self, node: &impl Ranged, is_class: bool, contents: impl FnOnce(&mut Self)) {
        if self.depth == MAX_NESTING {
            return self.offences.add(semlab_core::syntax::too_deep(span(node), MAX_NESTING));
        }
        let outer = std::mem::replace(&mut self.current, Scope { is_class, ..Scope::default() });
        let mut awaiting = std::mem::take(&mut self.awaiting);
        self.depth += 1;
        contents(self);
        self.depth -= 1;
        let scope = std::mem::replace(&mut self.current, outer);
        for name in std::mem::take(&mut self.awaiting) {
            match scope.role(name) {
                Role::Parameter | Role::Local if !is_class => {}
                Role::Global if !is_class => {
                    self.offences.refuse(name, format!("`{name}` is global here, so it cannot be `nonlocal`"))
                }
                _ => awaiting.push(name),
            }
        }
        self.awaiting = awaiting;
        self.scopes.nested.insert(node.start(), scope);
    }

    fn function(&mut self, node: &impl Ranged, parameters: Option<&'a ast::Parameters>, body: impl FnOnce(&mut Self)) {
        let parameters = || parameters.into_iter().flatten();
        parameters().filter_map(|parameter| parameter.default()).for_each(|default| self.visit_expr(default));
        self.scope(node, false, |this| {
            for name in parameters().map(|parameter| parameter.name()) {
                this.scopes.bound.insert(name);
                if this.current.roles.insert(name, Role::Parameter).is_some() {
                    this.offences.refuse(name, format!("the parameter `{name}` is repeated"));
                }
            }
            body(this);
        });
    }

    fn comprehension(&mut self, node: &Expr, generators: &'a [ast::Comprehension], elements: [Option<&'a Expr>; 2]) {
        generators.iter().take(1).for_each(|first| self.visit_expr(&first.iter));
        self.scope(node, false, |this| {
            for (index, generator) in generators.iter().enumerate() {
                let iterable = (index > 0).then_some(&generator.iter);
                iterable.into_iter().chain([&generator.target]).chain(&generator.ifs).for_each(|e| this.visit_expr(e));
            }
            elements.into_iter().flatten().for_each(|element| this.visit_expr(element));
        });
    }
}

impl<'a> Visitor<'a> for Analysis<'a, '_> {
    fn visit_stmt(&mut self, stmt: &'a Stmt) {
        deep(|| match stmt {
            Stmt::FunctionDef(def) => {
                self.function(def, Some(&def.parameters), |this| this.visit_body(&def.body));
                self.bind(&def.name);
            }
            Stmt::ClassDef(class) => {
                class.bases().iter().for_each(|base| self.visit_expr(base));
                self.scope(class, true, |this| this.visit_body(&class.body));
                self.bind(&class.name);
            }
            Stmt::Global(global) => global.names.iter().for_each(|name| self.declare(name, Role::Global, "global")),
            Stmt::Nonlocal(nonlocal) => {
                nonlocal.names.iter().for_each(|name| self.declare(name, Role::Nonlocal, "nonlocal"));
                self.awaiting.extend(&nonlocal.names);
            }
            _ => visitor::walk_stmt(self, stmt),
        });
    }

    fn visit_expr(&mut self, expr: &'a Expr) {
        deep(|| match expr {
            Expr::Name(name) if name.ctx == ExprContext::Load => {
                _ = self.current.roles.entry(&name.id).or_insert(Role::Free)
            }
            Expr::Name(name) => {
                self.bind(&name.id);
                self.scopes.deleted.extend((name.ctx == ExprContext::Del).then_some(name.id.as_str()));
            }
            Expr::Lambda(lambda) => {
                self.function(lambda, lambda.parameters.as_deref(), |this| this.visit_expr(&lambda.body))
            }
            Expr::ListComp(list) => self.comprehension(expr, &list.generators, [None, Some(&list.elt)]),
            Expr::DictComp(dict) => {
                self.comprehension(expr, &dict.generators, [dict.key.as_deref(), Some(&dict.value)])
            }
            _ => visitor::walk_expr(self, expr),
        });
    }

    fn visit_except_handler(&mut self, handler: &'a ast::ExceptHandler) {
        let ast::ExceptHandler::ExceptHandler(ast::ExceptHandlerExceptHandler { name, .. }) = handler;
        if let Some(name) = name {
            self.bind(name);
            self.scopes.deleted.insert(name);
        }
        visitor::walk_except_handler(self, handler);
    }
}
