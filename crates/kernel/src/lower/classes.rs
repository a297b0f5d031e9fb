//! Classes and enums, and the hierarchy that they form.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use semlab_core::syntax::{MAX_NESTING, Node, deep};
use semlab_core::{Name, Span, name};

use super::Lowerer;
use super::members::Body;
use super::names::{Entity, Entry, Namespace};
use super::types::Expected;
use crate::parse::unsupported;
use crate::syntax::dart::{self, Argument, Modifiers, Role, Word};
use crate::syntax::{Class, ClassId, FunctionId};

/// What the lowering knows of a class, beyond what the machine needs.
#[derive(Clone, Default)]
pub(super) struct ClassScope {
    pub(super) is_core: bool,
    pub(super) members: Namespace,
    /// The unnamed one is `new`.
    pub(super) constructors: FxHashMap<Name, Constructor>,
    pub(super) fields: FxHashMap<Name, Field>,
    pub(super) initial_values: Vec<(Name, Node<dart::Expr>)>,
}

#[derive(Clone, Copy)]
pub(super) enum Constructor {
    Generative(FunctionId),
    Factory(FunctionId),
    /// `None` until the target is resolved.
    Redirect(Option<(ClassId, Name)>),
}

#[derive(Clone)]
pub(super) struct Field {
    pub(super) index: u32,
    pub(super) expected: Expected,
    /// For a `late` field with an initialiser, the hidden field that says whether it has a value.
    pub(super) set_flag: Option<(Name, u32)>,
}

enum Visit {
    Waiting,
    Open,
    Done(usize),
}

impl Lowerer {
    pub(super) fn new_class(&mut self, name: Name) -> ClassId {
        self.classes.push(Rc::new(ClassScope { is_core: !self.is_user_code, ..ClassScope::default() }));
        let (is_abstract, superclass, interfaces, size, members, outline) = Default::default();
        self.program.add_class(Class { name, is_abstract, superclass, interfaces, size, members, outline })
    }

    pub(super) fn class_scope(&mut self, class: ClassId) -> &mut ClassScope {
        Rc::make_mut(&mut self.classes[class.index()])
    }

    /// Links each class to its supertypes, and gives the classes with every supertype before its subtypes.
    pub(super) fn hierarchy<'d>(&mut self, classes: &[(ClassId, &'d dart::Class)]) -> Vec<(ClassId, &'d dart::Class)> {
        for &(id, class) in classes {
            let superclass = class.extends.as_ref().map(|ty| self.supertype(ty, true));
            self.program[id].superclass = superclass.or(Some(ClassId::OBJECT).filter(|_| id != ClassId::OBJECT));
            self.program[id].interfaces = class.implements.iter().map(|ty| self.supertype(ty, false)).collect();
            self.program[id].is_abstract = class.is_abstract;
        }
        let mut visits = classes.iter().map(|&(id, class)| (id, (class, Visit::Waiting))).collect();
        let mut ordered = Vec::new();
        classes.iter().for_each(|&(id, _)| _ = self.visit(id, &mut visits, &mut ordered));
        ordered
    }

    /// Gives the length of the longest chain of supertypes that the program declares, from this class up.
    fn visit<'d>(
        &mut self,
        id: ClassId,
        visits: &mut FxHashMap<ClassId, (&'d dart::Class, Visit)>,
        ordered: &mut Vec<(ClassId, &'d dart::Class)>,
    ) -> usize {
        let Some(&mut (class, ref mut visit)) = visits.get_mut(&id) else { return 0 };
        match *visit {
            Visit::Done(height) => return height,
            Visit::Open => return self.cut_off(id, class.name, "is its own supertype: inheritance has a cycle"),
            Visit::Waiting => *visit = Visit::Open,
        }
        let parents = self.program[id].interfaces.clone().into_iter().chain(self.program[id].superclass);
        let mut height = 1 + parents.map(|parent| deep(|| self.visit(parent, visits, ordered))).max().unwrap_or(0);
        if height > MAX_NESTING {
            height =
                self.cut_off(id, class.name, &format!("has more levels of supertypes than the limit of {MAX_NESTING}"));
        }
        visits.insert(id, (class, Visit::Done(height)));
        ordered.push((id, class));
        height
    }

    /// Reports a class and takes its supertypes away. Gives its height, which is then 1.
    fn cut_off(&mut self, id: ClassId, (name, span): Word, fault: &str) -> usize {
        self.error(span, format!("`{name}` {fault}"));
        (self.program[id].superclass, self.program[id].interfaces) = (Some(ClassId::OBJECT), Vec::new());
        1
    }

    fn supertype(&mut self, ty: &Node<dart::Type>, is_extended: bool) -> ClassId {
        let class = self.tested_type(ty).class;
        if !self.is_user_code || !self.classes[class.index()].is_core || class == ClassId::ENUM {
            return class;
        }
        let name = self.program[class].name.as_str();
        let is_open = matches!(name, "Object" | "Iterable") || name.ends_with("Error") || name.ends_with("Exception");
        if is_open || (!is_extended && matches!(name, "Comparable" | "Iterator")) {
            return class;
        }
        let verb = if is_extended { "extending" } else { "implementing" };
        self.report(unsupported(ty.span(), format!("{verb} the core class `{name}`")));
        ClassId::OBJECT
    }

    /// Declares the members of the current class, whose supertypes have theirs.
    pub(super) fn declare_class<'d>(&mut self, id: ClassId, class: &'d dart::Class) -> Vec<Body<'d>> {
        self.program[id].size = self.program[id].superclass.map_or(0, |superclass| self.program[superclass].size);
        let type_params = class.type_params.iter().filter(|(name, _)| *name != name!("_"));
        type_params.for_each(|&name| self.declare(name, Entry::read_only(Entity::TypeVariable)));
        let mut bodies = Vec::new();
        class.members.iter().for_each(|member| self.declare_member(member, &mut bodies));
        if self.classes[id.index()].constructors.is_empty() {
            let q = self.signature(name!("new"), &[]);
            self.add_constructor(id, (name!("new"), class.name.1), Constructor::Generative(q));
            bodies.push(Body::DefaultConstructor(q, class.name.1));
        }
        for body in &bodies {
            if let Body::Constructor(q, constructor) = *body {
                self.inherit_param_types(id, q, constructor);
            }
        }
        bodies
    }
}

/// A constructor with no parameters, initializers or body.
pub(super) fn plain_constructor(class: Name, name: Word) -> dart::Procedure {
    let function = dart::Function { returns: None, type_params: Vec::new(), params: Vec::new(), body: None };
    let (modifiers, initializers, redirect) = Default::default();
    dart::Procedure { modifiers, role: Role::Constructor(class), name, function, initializers, redirect }
}

/// `class E extends Enum { E.value(super.index, super.name); static const a = E.value(0, 'a'), …, values = [a, …]; }`
pub(super) fn enum_class(name: Word, values: &[Word]) -> dart::Class {
    let (class, span) = name;
    let mut constructor = plain_constructor(class, (name!("%value"), span));
    constructor.function.params.extend([name!("index"), name!("name")].map(|field| dart::Param {
        modifiers: Modifiers::default(),
        passing: dart::Passing::Required,
        ty: None,
        forwards: Some(dart::Forward::Super),
        name: (field, span),
        default: None,
    }));
    let mut names: Vec<_> =
        (0..).zip(values).map(|(index, &value)| (value, Some(enum_value(class, index, value)))).collect();
    let element = |&(value, at): &Word| Node::new(dart::Element::Value(Node::new(dart::Expr::Name(value), at)), at);
    let all = dart::Expr::List(Vec::new(), values.iter().map(element).collect());
    names.push(((name!("values"), span), Some(Node::new(all, span))));
    let modifiers = Modifiers { is_static: true, is_final: true, ..Modifiers::default() };
    let constants = dart::Member::Fields(dart::Variables { modifiers, ty: None, names });
    dart::Class {
        name,
        is_abstract: false,
        type_params: Vec::new(),
        extends: Some(Node::new(dart::Type::named(name!("%Enum")), span)),
        implements: Vec::new(),
        members: vec![dart::Member::Procedure(constructor), constants],
    }
}

fn enum_value(class: Name, index: usize, (value, span): (Name, Span)) -> Node<dart::Expr> {
    let node = |expr| Node::new(expr, span);
    let text = dart::Piece::Text(value.as_str().encode_utf16().collect());
    let args = [dart::Expr::Int(Name::new(&index.to_string())), dart::Expr::String(vec![text])];
    let constructor = dart::Expr::Property(node(dart::Expr::Name(class)), name!("%value"));
    node(dart::Expr::New(node(constructor), args.map(|arg| Argument { name: None, value: node(arg) }).into()))
}
