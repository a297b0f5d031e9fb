//! The members of a class or of the top level. All are declared before any body is lowered.

use semlab_core::syntax::Node;
use semlab_core::{Name, Span, name};

use super::classes::{Constructor, Field, plain_constructor};
use super::names::{Entity, Entry};
use super::types::Expected;
use super::{Lowerer, setter};
use crate::syntax::dart::{self, Procedure, Role, Variables, Word};
use crate::syntax::{
    ClassId, Expr, ExprId, Function, FunctionId, Item, Member, Param, StaticField, Stmt, StmtId, Thunk,
};

/// Code that waits until every name is declared.
pub(super) enum Body<'d> {
    Static(FunctionId, &'d Procedure),
    Instance(FunctionId, &'d Procedure),
    Constructor(FunctionId, &'d Procedure),
    DefaultConstructor(FunctionId, Span),
    Redirect(Name, &'d Node<dart::Expr>),
    StaticField(u32, &'d Node<dart::Expr>, Expected),
    LateGetter(FunctionId, LateField, &'d Node<dart::Expr>, Expected),
    LateSetter(FunctionId, LateField, Span),
}

/// The two hidden fields behind a `late` field with an initialiser.
#[derive(Clone, Copy)]
pub(super) struct LateField {
    value: Name,
    is_set: Name,
}

impl Lowerer {
    pub(super) fn declare_member<'d>(&mut self, member: &'d dart::Member, bodies: &mut Vec<Body<'d>>) {
        match member {
            dart::Member::Procedure(procedure) => bodies.extend(self.declare_procedure(procedure)),
            dart::Member::Fields(fields) => self.declare_fields(fields, bodies),
        }
    }

    fn add_to_outline(&mut self, item: Item) {
        match self.class {
            Some(class) => self.program[class].outline.push(item),
            None => self.program.outline.push(item),
        }
    }

    pub(super) fn add_instance_member(&mut self, class: ClassId, name: Name, member: Member) {
        let selector = self.program.selectors.plain(name);
        self.program[class].members.insert(selector, member);
        if !matches!(member, Member::Field(_)) {
            self.add_to_outline(Item::Instance(member));
        }
    }

    pub(super) fn add_constructor(&mut self, class: ClassId, (name, span): Word, constructor: Constructor) {
        if self.class_scope(class).constructors.insert(name, constructor).is_some() {
            self.error(
                span,
                format!("the constructor `{}` is already declared", self.program.qualified(Some(class), name)),
            );
        }
        match constructor {
            Constructor::Generative(q) => self.add_to_outline(Item::Constructor(q)),
            Constructor::Factory(f) => self.add_to_outline(Item::Static(Member::Method(f))),
            Constructor::Redirect(_) => {}
        }
    }

    fn declare_procedure<'d>(&mut self, procedure: &'d Procedure) -> Option<Body<'d>> {
        let Procedure { modifiers, role, name: (name, span), ref function, .. } = *procedure;
        if let Role::Constructor(written) = role {
            return self.declare_constructor(written, procedure);
        }
        let owner = self.class.filter(|_| !modifiers.is_static);
        if modifiers.is_factory || procedure.redirect.is_some() || !procedure.initializers.is_empty() {
            self.error(span, format!("`{name}` is written like a constructor, but is not the name of its class"));
        } else if owner.is_none() && (function.body.is_none() || role == Role::Operator) {
            self.error(span, "only an instance member may be an operator, or have no body");
        }
        let full_name = if role == Role::Setter { setter(name) } else { name };
        let id = self.signature(full_name, &function.params);
        let member = if role == Role::Getter { Member::Getter(id) } else { Member::Method(id) };
        let entity = if owner.is_some() { Entity::Instance } else { Entity::Static(member) };
        let entry = match role {
            Role::Setter => Entry::new(None, Some(entity), self.setter_type(function)),
            _ => Entry::read_only(entity),
        };
        self.declare((name, span), entry);
        function.body.as_ref()?;
        match owner {
            Some(class) => self.add_instance_member(class, full_name, member),
            None => self.add_to_outline(Item::Static(member)),
        }
        Some(if owner.is_some() { Body::Instance(id, procedure) } else { Body::Static(id, procedure) })
    }

    fn declare_constructor<'d>(&mut self, written: Name, procedure: &'d Procedure) -> Option<Body<'d>> {
        let (name, span) = procedure.name;
        let Some(class) = self.class.filter(|&class| self.program[class].name == written) else {
            self.error(span, format!("a constructor of `{written}` must stand in that class"));
            return None;
        };
        let id = self.signature(name, &procedure.function.params);
        let (constructor, body) = match (procedure.modifiers.is_factory, &procedure.redirect, &procedure.function.body)
        {
            (false, None, _) => (Constructor::Generative(id), Body::Constructor(id, procedure)),
            (true, None, Some(_)) => (Constructor::Factory(id), Body::Static(id, procedure)),
            (true, Some(target), _) => (Constructor::Redirect(None), Body::Redirect(name, target)),
            _ => {
                self.error(span, "a factory has a body or a `= target`, and no other constructor has a `= target`");
                return None;
            }
        };
        self.add_constructor(class, procedure.name, constructor);
        Some(body)
    }

    fn declare_fields<'d>(&mut self, fields: &'d Variables, bodies: &mut Vec<Body<'d>>) {
        let (modifiers, expected) = (fields.modifiers, self.expected(fields.ty.as_ref()));
        for &(word, ref init) in &fields.names {
            let (name, expected) = (word.0, expected.clone());
            let has_setter = !modifiers.is_final || (modifiers.is_late && init.is_none());
            let owner = self.class.filter(|_| !modifiers.is_static);
            let index = self.program.static_fields.len() as u32;
            let entity = if owner.is_some() { Entity::Instance } else { Entity::Static(Member::Field(index)) };
            self.declare(word, Entry::new(Some(entity.clone()), has_setter.then_some(entity), expected.clone()));
            match (owner, init) {
                (None, _) => {
                    self.program.static_fields.push(StaticField { name, class: self.class, initializer: None });
                    self.add_to_outline(Item::Static(Member::Field(index)));
                    bodies.extend(init.as_ref().map(|init| Body::StaticField(index, init, expected)));
                }
                (Some(_), _) if modifiers.is_abstract => {}
                (Some(class), Some(init)) if modifiers.is_late => {
                    let (getter, field) = self.declare_late_field(class, name, expected.clone());
                    bodies.push(Body::LateGetter(getter, field, init, expected));
                    bodies.extend(
                        has_setter.then(|| Body::LateSetter(self.declare_late_setter(class, name), field, word.1)),
                    );
                }
                (Some(class), _) => {
                    let index = self.add_field(class, name, has_setter);
                    let scope = self.class_scope(class);
                    scope.fields.insert(name, Field { index, expected, set_flag: None });
                    scope.initial_values.extend(init.clone().map(|init| (name, init)));
                }
            }
        }
    }

    fn add_field(&mut self, class: ClassId, name: Name, has_setter: bool) -> u32 {
        let index = self.program[class].size;
        self.program[class].size += 1;
        self.add_to_outline(Item::Field(name));
        self.add_instance_member(class, name, Member::Field(index));
        if has_setter {
            self.add_instance_member(class, setter(name), Member::Field(index));
        }
        index
    }

    fn declare_late_field(&mut self, class: ClassId, name: Name, expected: Expected) -> (FunctionId, LateField) {
        let [value, is_set] =
            ["", "_isSet"].map(|end| Name::new(&format!("%{}_{name}{end}", self.program[class].name)));
        let (index, flag) = (self.add_field(class, value, true), self.add_field(class, is_set, true));
        self.class_scope(class).fields.insert(name, Field { index, expected, set_flag: Some((is_set, flag)) });
        let getter = self.signature(name, &[]);
        self.add_instance_member(class, name, Member::Getter(getter));
        (getter, LateField { value, is_set })
    }

    fn declare_late_setter(&mut self, class: ClassId, name: Name) -> FunctionId {
        let params = vec![Param { name: name!("value"), is_required: true, default: None }];
        let id =
            self.program.add_function(Function { params, positional: 1, ..Function::new(setter(name), Some(class)) });
        self.add_instance_member(class, setter(name), Member::Method(id));
        id
    }

    pub(super) fn lower_body(&mut self, body: &Body) {
        let class = self.class.unwrap_or_default();
        match *body {
            Body::Static(id, procedure) => self.function_body(id, &procedure.function, false, procedure.name.1),
            Body::Instance(id, procedure) => self.function_body(id, &procedure.function, true, procedure.name.1),
            Body::Constructor(q, constructor) => self.constructor_body(class, q, constructor),
            Body::DefaultConstructor(q, span) => {
                self.constructor_body(class, q, &plain_constructor(self.program[class].name, (name!("new"), span)));
            }
            Body::Redirect(name, target) => _ = self.final_constructor(class, name, target.span()),
            Body::StaticField(index, init, ref expected) => {
                let function = self.signature(self.program.static_fields[index as usize].name, &[]);
                let expr = self.within(function, |this| this.expr_as(init, expected));
                self.program.static_fields[index as usize].initializer = Some(Thunk { function, expr });
            }
            Body::LateGetter(id, field, init, ref expected) => {
                self.program[id].body = Some(self.within(id, |this| this.late_getter(field, init, expected)));
            }
            Body::LateSetter(id, field, span) => {
                self.program[id].body = Some(self.within(id, |this| {
                    this.declare_this(span);
                    let value = this.variable_at(name!("value"), 1);
                    let value = this.emit(Expr::VarGet(value), span);
                    this.store_late(field, value, span)
                }));
            }
        }
    }

    /// `{ if (this.isSet == null) { this.value = E; this.isSet = true; } return this.value; }`
    fn late_getter(&mut self, field: LateField, init: &Node<dart::Expr>, expected: &Expected) -> StmtId {
        let span = init.span();
        self.declare_this(span);
        let (this, null, value) = (self.this("", span), self.emit(Expr::Null, span), self.expr_as(init, expected));
        let (flag, stored) = (self.emit_get(this, field.is_set, span), self.emit_get(this, field.value, span));
        let is_unset = self.emit_send(flag, name!("=="), &[null], span);
        let (store, nothing) = (self.store_late(field, value, span), self.emit_block([], span));
        let stmts = [Stmt::If(is_unset, store, nothing), Stmt::Return(Some(stored))].map(|s| self.emit_stmt(s, span));
        self.emit_block(stmts, span)
    }

    fn store_late(&mut self, field: LateField, value: ExprId, span: Span) -> StmtId {
        let (this, yes) = (self.this("", span), self.emit(Expr::Bool(true), span));
        let stores = [(field.value, value), (field.is_set, yes)].map(|(name, value)| {
            let selector = self.program.selectors.plain(setter(name));
            let store = self.emit(Expr::PropertySet(this, selector, value), span);
            self.emit_effect(store, span)
        });
        self.emit_block(stores, span)
    }
}
