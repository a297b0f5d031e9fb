//! The two uses of types: what `is` tests for, and what a declared type makes of a literal.

use std::rc::Rc;

use semlab_core::syntax::Node;
use semlab_core::{Diagnostic, Span};

use super::Lowerer;
use super::names::{Entity, Entry};
use super::scope::Local;
use crate::parse::unsupported;
use crate::syntax::dart::{self, Alias};
use crate::syntax::{ClassId, Type};

/// What the place of an expression says about the literals in it.
#[derive(Clone, Default)]
pub(super) enum Expected {
    #[default]
    Anything,
    Double,
    /// `Iterable`, `List`, `Set` or `Map`, with its type arguments.
    Collection(ClassId, Rc<[Expected]>),
}

impl Expected {
    pub(super) fn argument(&self, index: usize) -> Self {
        match self {
            Self::Collection(_, args) => args.get(index).cloned().unwrap_or_default(),
            _ => Self::Anything,
        }
    }
}

/// A class, and its type arguments as they are written.
type Resolved = Result<(Type, Vec<Node<dart::Type>>), Diagnostic>;

/// Stands for any type, in a program that is rejected anyway.
pub(super) const OBJECT: Type = Type { class: ClassId::OBJECT, nullable: false };

impl Lowerer {
    /// The type of an `is`, `as` or `on`.
    pub(super) fn tested_type(&mut self, ty: &Node<dart::Type>) -> Type {
        self.resolve_type(ty).map_err(|error| self.report(error)).map_or(OBJECT, |(ty, _)| ty)
    }

    pub(super) fn expected(&self, ty: Option<&Node<dart::Type>>) -> Expected {
        // A typedef can make a type endless.
        const DEEPEST: usize = 6;
        ty.map_or(Expected::Anything, |ty| self.expected_within(ty, DEEPEST))
    }

    fn expected_within(&self, ty: &Node<dart::Type>, depth: usize) -> Expected {
        let resolved = self.type_entity(ty).and_then(|entity| self.resolve_entity(&entity, ty).ok());
        match resolved.map(|(ty, args)| (ty.class, args)) {
            Some((ClassId::DOUBLE, _)) => Expected::Double,
            Some((class @ (ClassId::ITERABLE | ClassId::LIST | ClassId::SET | ClassId::MAP), args)) if depth > 0 => {
                Expected::Collection(
                    class,
                    args.iter().take(2).map(|arg| self.expected_within(arg, depth - 1)).collect(),
                )
            }
            _ => Expected::Anything,
        }
    }

    fn resolve_type(&self, ty: &Node<dart::Type>) -> Resolved {
        self.resolve_entity(&self.type_entity(ty).ok_or_else(|| self.undefined("class", ty.name, ty.span()))?, ty)
    }

    fn type_entity(&self, ty: &dart::Type) -> Option<Entity> {
        match self.locals.get(ty.name).filter(|_| ty.prefix.is_none()) {
            Some((Local::TypeVariable, _)) => Some(Entity::TypeVariable),
            Some(_) => Some(Entity::Instance),
            None if ty.prefix.is_none()
                && let Some(entry) = self.non_local(ty.name) =>
            {
                entry.entity().cloned()
            }
            None => self.global_type_entity(ty),
        }
    }

    fn global_type_entity(&self, ty: &dart::Type) -> Option<Entity> {
        match (ty.prefix, ty.name.as_str()) {
            (None, "void" | "dynamic") => Some(Entity::Class(ClassId::DYNAMIC)),
            (None, "%Enum") => Some(Entity::Class(ClassId::ENUM)),
            (None, "Function") => Some(Entity::Class(ClassId::FUNCTION)),
            (None, _) => self.global(ty.name)?.entity().cloned(),
            (Some(prefix), _) => match self.global(prefix)?.entity()? {
                Entity::Prefix(library) => library.get(&ty.name).and_then(Entry::entity).cloned(),
                _ => None,
            },
        }
    }

    fn resolve_entity(&self, entity: &Entity, ty: &Node<dart::Type>) -> Resolved {
        let (resolved, args) = match entity {
            &Entity::Class(class) => (Type { class, nullable: false }, ty.args.clone()),
            Entity::Alias(alias) => self.aliased(alias, &ty.args, ty.span())?,
            Entity::TypeVariable => return Err(unsupported(ty.span(), "a type variable in `is`, `as` or `on`")),
            _ => return Err(Diagnostic::error(ty.span(), format!("`{}` is not a type", ty.name))),
        };
        Ok((Type { nullable: resolved.nullable || ty.nullable, ..resolved }, args))
    }

    /// What a typedef stands for, given these type arguments.
    pub(super) fn aliased(&self, alias: &Node<Alias>, args: &[Node<dart::Type>], span: Span) -> Resolved {
        let (mut alias, mut args, mut nullable) = (alias.clone(), args.to_vec(), false);
        for _ in 0..super::LONGEST_CHAIN {
            let substitute = |ty: &Node<dart::Type>| match alias.type_params.iter().position(|&(x, _)| x == ty.name) {
                Some(index) if let Some(arg) = args.get(index) => arg.clone(),
                Some(_) => ty.replaced(dart::Type::named(semlab_core::name!("dynamic"))),
                None => ty.clone(),
            };
            let meaning = substitute(&alias.meaning);
            nullable |= meaning.nullable || alias.meaning.nullable;
            args = meaning.args.iter().map(substitute).collect();
            match self.global_type_entity(&meaning) {
                Some(Entity::Class(class)) => return Ok((Type { class, nullable }, args)),
                Some(Entity::Alias(next)) => alias = next,
                _ => return Err(self.undefined("class", meaning.name, meaning.span())),
            }
        }
        Err(Diagnostic::error(span, "this typedef is defined in terms of itself"))
    }
}
