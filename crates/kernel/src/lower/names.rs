//! What a name, or a name after a dot, refers to.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use semlab_core::syntax::Node;
use semlab_core::{Diagnostic, Name, Span};

use super::Lowerer;
use super::expressions::Lets;
use super::scope::{Local, LocalVariable, declared_twice};
use super::types::Expected;
use crate::parse::unsupported;
use crate::syntax::dart::{self, Alias, Word};
use crate::syntax::{ClassId, Expr, ExprId, Member, Selector};

/// The classes of `dart:core` and `dart:math` that the library here lacks.
const MISSING_CLASSES: &str = "AssertionError BigInt Comparator DateTime Deprecated Duration Expando Finalizer Future \
    IndexError Invocation Match MutableRectangle OutOfMemoryError Pattern Point Random Record Rectangle RegExp \
    RegExpMatch RuneIterator Runes Sink StackOverflowError Stopwatch Stream StringSink Uri UriData WeakReference";

pub(super) type Namespace = FxHashMap<Name, Entry>;

/// A name's meanings for reading and for writing. Either one hides both of an outer scope.
#[derive(Clone)]
pub(super) struct Entry {
    pub(super) get: Option<Entity>,
    pub(super) set: Option<Entity>,
    pub(super) expected: Expected,
    span: Span,
}

#[derive(Clone)]
pub(super) enum Entity {
    Static(Member),
    /// Which member it is depends on the receiver.
    Instance,
    Class(ClassId),
    Alias(Node<Alias>),
    Prefix(Rc<Namespace>),
    TypeVariable,
}

impl Entry {
    pub(super) fn new(get: Option<Entity>, set: Option<Entity>, expected: Expected) -> Self {
        Self { get, set, expected, span: Span::NONE }
    }

    pub(super) fn read_only(entity: Entity) -> Self {
        Self::new(Some(entity), None, Expected::Anything)
    }

    pub(super) fn entity(&self) -> Option<&Entity> {
        self.get.as_ref().or(self.set.as_ref())
    }

    fn is_instance(&self) -> bool {
        matches!(self.entity(), Some(Entity::Instance))
    }
}

/// An expression that is resolved but not yet read, written or called.
#[derive(Clone)]
pub(super) enum Reference {
    Variable(LocalVariable),
    Static(Name, Entry),
    Member(Receiver, Name),
    Index(Receiver, ExprId),
    Class(ClassId),
    Constructor(ClassId, Name),
    Prefix(Name, Rc<Namespace>),
    Value(ExprId),
    /// It has been reported.
    Invalid,
}

#[derive(Clone, Copy)]
pub(super) struct Receiver {
    pub(super) expr: ExprId,
    /// For `super`, the class where the search starts.
    pub(super) start: Option<ClassId>,
    /// Whether this is `super` or an unwritten `this`, which need no `let` to be used twice.
    pub(super) is_implicit: bool,
}

impl Lowerer {
    /// Adds to the current class, or else to the top level. A getter and a setter may share a name.
    pub(super) fn declare(&mut self, (name, span): Word, entry: Entry) {
        let namespace = match self.class {
            Some(class) => &mut Rc::make_mut(&mut self.classes[class.index()]).members,
            None => &mut self.top_level,
        };
        let Some(earlier) = namespace.get_mut(&name) else {
            namespace.insert(name, Entry { span, ..entry });
            return;
        };
        if (earlier.get.is_some() && entry.get.is_some()) || (earlier.set.is_some() && entry.set.is_some()) {
            let error = declared_twice((name, span), earlier.span);
            return self.report(error);
        }
        if entry.set.is_some() {
            (earlier.set, earlier.expected) = (entry.set, entry.expected);
        }
        earlier.get = earlier.get.take().or(entry.get);
    }

    /// The meaning of a name in the enclosing class itself, at the top level, or in an imported library.
    pub(super) fn non_local(&self, name: Name) -> Option<&Entry> {
        self.class.and_then(|class| self.classes[class.index()].members.get(&name)).or_else(|| self.global(name))
    }

    pub(super) fn global(&self, name: Name) -> Option<&Entry> {
        self.top_level.get(&name).or_else(|| self.imported.get(&name))
    }

    /// The declarations of an instance member in the enclosing class and its supertypes.
    pub(super) fn instance_members(&self, name: Name) -> impl Iterator<Item = &Entry> {
        let classes = self.class.into_iter().flat_map(|class| self.program.supertypes(class));
        classes.filter_map(move |class| self.classes[class.index()].members.get(&name)).filter(|e| e.is_instance())
    }

    pub(super) fn reference(&mut self, e: &Node<dart::Expr>, lets: &mut Lets) -> Reference {
        semlab_core::syntax::deep(|| match &**e {
            dart::Expr::Name(name) => self.resolve(*name, e.span()),
            dart::Expr::Property(target, name) => self.property(target, *name, e.span(), lets),
            dart::Expr::Index(target, index) => {
                let receiver = self.receiver(target, lets);
                Reference::Index(receiver, self.expr(index))
            }
            _ => Reference::Value(self.link(e, &Expected::Anything, lets)),
        })
    }

    fn resolve(&mut self, name: Name, span: Span) -> Reference {
        // Since Dart 3.7 a local `_` is a wildcard. Older programs read it, so here it only hides nothing.
        let is_wildcard = name == semlab_core::name!("_") && self.non_local(name).is_some();
        match self.locals.get(name).filter(|_| !is_wildcard) {
            Some((Local::Variable(variable), _)) => Reference::Variable(variable.clone()),
            Some((Local::TypeVariable, _)) => self.refer(name, Entry::read_only(Entity::TypeVariable), span),
            Some((Local::Later, declaration)) => {
                let error = Diagnostic::error(span, format!("`{name}` is used before it is declared"));
                self.refuse(error.label(declaration, "this declaration covers its whole block"))
            }
            None => match self.non_local(name).or_else(|| self.instance_members(name).next()) {
                Some(entry) => self.refer(name, entry.clone(), span),
                None => self.refuse(self.undefined("name", name, span)),
            },
        }
    }

    fn refer(&mut self, name: Name, entry: Entry, span: Span) -> Reference {
        match entry.entity() {
            Some(Entity::Static(_)) | None => Reference::Static(name, entry),
            Some(Entity::Instance) => {
                let expr = self.this(format_args!("the instance member `{name}`"), span);
                Reference::Member(Receiver { expr, start: None, is_implicit: true }, name)
            }
            Some(Entity::Class(class)) => Reference::Class(*class),
            Some(Entity::Alias(alias)) => match self.aliased(alias, &[], span) {
                Ok((ty, _)) => Reference::Class(ty.class),
                Err(error) => self.refuse(error),
            },
            Some(Entity::Prefix(library)) => Reference::Prefix(name, library.clone()),
            Some(Entity::TypeVariable) => self.refuse(unsupported(span, "a type variable as a value")),
        }
    }

    fn property(&mut self, target: &Node<dart::Expr>, name: Name, span: Span, lets: &mut Lets) -> Reference {
        if matches!(**target, dart::Expr::Super) {
            return Reference::Member(self.receiver(target, lets), name);
        }
        let (is_null_aware, target) = match &**target {
            dart::Expr::NullAware(target) => (true, target),
            _ => (false, target),
        };
        match self.reference(target, lets) {
            Reference::Prefix(_, library) => match library.get(&name) {
                Some(entry) => self.refer(name, entry.clone(), span),
                None => self.refuse(self.undefined("name", name, span)),
            },
            Reference::Class(class) => match self.classes[class.index()].members.get(&name) {
                Some(entry) if matches!(entry.entity(), Some(Entity::Static(_))) => {
                    Reference::Static(name, entry.clone())
                }
                _ => Reference::Constructor(class, name),
            },
            other => {
                let value = self.read(other, target.span());
                let expr = if is_null_aware { self.guard(value, target.span(), lets) } else { value };
                Reference::Member(Receiver { expr, start: None, is_implicit: false }, name)
            }
        }
    }

    /// The receiver of an operator, which may be `super`.
    pub(super) fn receiver(&mut self, e: &Node<dart::Expr>, lets: &mut Lets) -> Receiver {
        if !matches!(**e, dart::Expr::Super) {
            return Receiver { expr: self.link(e, &Expected::Anything, lets), start: None, is_implicit: false };
        }
        let start = self.class.and_then(|class| self.program[class].superclass);
        Receiver { expr: self.this("`super`", e.span()), start, is_implicit: true }
    }

    pub(super) fn selector(&mut self, receiver: Receiver, name: Name) -> Selector {
        self.program.selectors.starting_at(name, receiver.start)
    }

    pub(super) fn send(&mut self, receiver: Receiver, method: Name, args: &[ExprId], span: Span) -> ExprId {
        let (selector, args) = (self.selector(receiver, method), self.unnamed(args.iter().copied()));
        self.emit(Expr::MethodInvocation(receiver.expr, selector, args), span)
    }

    pub(super) fn read(&mut self, reference: Reference, span: Span) -> ExprId {
        let expr = match reference {
            Reference::Value(value) => return value,
            Reference::Index(receiver, index) => return self.send(receiver, semlab_core::name!("[]"), &[index], span),
            Reference::Variable(variable) => Expr::VarGet(self.reach(variable.id)),
            Reference::Member(receiver, name) => Expr::PropertyGet(receiver.expr, self.selector(receiver, name)),
            Reference::Class(class) => Expr::Type(class),
            Reference::Static(_, Entry { get: Some(Entity::Static(member)), .. }) => Expr::StaticGet(member),
            Reference::Static(name, _) => return self.invalid(span, format!("`{name}` has a setter but no getter")),
            Reference::Prefix(name, _) => return self.invalid(span, format!("the prefix `{name}` is not a value")),
            Reference::Constructor(class, name) => {
                match self.classes[class.index()].constructors.contains_key(&name) {
                    true => self.report(unsupported(span, "constructor tear-offs")),
                    false => self.report(self.no_such_static(class, name, span)),
                }
                Expr::Null
            }
            Reference::Invalid => Expr::Null,
        };
        self.emit(expr, span)
    }

    fn refuse(&mut self, error: Diagnostic) -> Reference {
        self.report(error);
        Reference::Invalid
    }

    pub(super) fn undefined(&self, what: &str, name: Name, span: Span) -> Diagnostic {
        const MOST_HINTS: usize = 20;
        if MISSING_CLASSES.split(' ').any(|missing| missing == name.as_str()) {
            return unsupported(span, format!("the core class `{name}`"));
        }
        let error = Diagnostic::error(span, format!("undefined {what} `{name}`"));
        if self.math.contains_key(&name) && name.as_str().len() > 1 {
            return error.help("it is in the library that `import 'dart:math';` brings in");
        }
        let members = self.class.into_iter().flat_map(|class| self.classes[class.index()].members.keys());
        let known = members.chain(self.top_level.keys()).chain(self.imported.keys()).copied();
        let nearest = (self.faulty.len() < MOST_HINTS).then(|| name.nearest(known.chain(self.locals.names())));
        error.maybe_help(nearest.flatten().map(|nearest| format!("did you mean `{nearest}`?")))
    }

    pub(super) fn no_such_static(&self, class: ClassId, name: Name, span: Span) -> Diagnostic {
        let class = self.program[class].name;
        Diagnostic::error(
            span,
            match name.as_str() {
                "new" => format!("`{class}` has no unnamed constructor"),
                _ => format!("`{class}` has no constructor or static member named `{name}`"),
            },
        )
    }
}
