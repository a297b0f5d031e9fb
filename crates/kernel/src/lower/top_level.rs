//! Whole libraries: the core library, and the user's file with its imports and its `main`.

use std::rc::Rc;

use semlab_core::{Diagnostic, Name, Span, name};

use super::Lowerer;
use super::classes::{Constructor, enum_class};
use super::members::Body;
use super::names::{Entity, Entry, Namespace};
use crate::library::{self, Primitive};
use crate::parse::unsupported;
use crate::syntax::dart::{self, Declaration, Filter, Import};
use crate::syntax::{ClassId, Expr, Function, FunctionId, Item, Member, Param};

impl Lowerer {
    pub(super) fn core_library() -> Self {
        let mut this = Self::default();
        ClassId::KNOWN.iter().for_each(|&name| _ = this.new_class(Name::new(name)));
        this.library(&library::prelude(), Self::install_natives);
        assert!(!this.findings.has_errors(), "the prelude is valid: {:?}", this.findings);
        this.core = Rc::new(std::mem::take(&mut this.top_level));
        library::MATH.iter().for_each(|primitive| this.install(primitive));
        this.math = Rc::new(std::mem::take(&mut this.top_level));
        this.program.map_builder = this.core_function(name!("_mapOf"));
        this.program.outline.clear();
        this.is_user_code = true;
        this
    }

    pub(super) fn user_library(&mut self, file: &[Declaration]) {
        let imports = file.iter().filter_map(|d| if let Declaration::Import(import) = d { Some(import) } else { None });
        if imports.clone().all(|import| import.uri.0 != "dart:core") {
            self.import(&Import { uri: ("dart:core".into(), Span::NONE), prefix: None, filters: Vec::new() });
        }
        imports.for_each(|import| self.import(import));
        self.library(file, |_| {});
        self.call_main(file);
    }

    pub(super) fn core_function(&self, name: Name) -> FunctionId {
        match self.core.get(&library::private(name)).and_then(Entry::entity) {
            Some(&Entity::Static(Member::Method(function))) => function,
            _ => unreachable!("the prelude declares `{name}`"),
        }
    }

    fn import(&mut self, import: &Import) {
        let library = match import.uri.0.as_str() {
            "dart:core" => Rc::clone(&self.core),
            "dart:math" => Rc::clone(&self.math),
            other => {
                let error = unsupported(import.uri.1, format!("importing `{other}`"));
                return self.report(error.help("only `dart:core` and `dart:math` can be imported"));
            }
        };
        let is_visible = |name: &Name| {
            let passes = |filter: &Filter| match filter {
                Filter::Show(names) => names.contains(name),
                Filter::Hide(names) => !names.contains(name),
            };
            !name.as_str().starts_with('_') && import.filters.iter().all(passes)
        };
        let visible = library.iter().filter(|(name, _)| is_visible(name)).map(|(name, entry)| (*name, entry.clone()));
        let Some((prefix, _)) = import.prefix else { return self.imported.extend(visible) };
        let mut names: Namespace = visible.collect();
        if let Some(Entity::Prefix(earlier)) = self.imported.get(&prefix).and_then(Entry::entity) {
            names.extend(Namespace::clone(earlier));
        }
        self.imported.insert(prefix, Entry::read_only(Entity::Prefix(names.into())));
    }

    /// Lowers every declaration. `complete` may add members before the bodies that use them are lowered.
    fn library(&mut self, file: &[Declaration], complete: fn(&mut Self)) {
        let enums: Vec<_> = (file.iter())
            .filter_map(
                |d| if let Declaration::Enum(name, values) = d { Some(enum_class(*name, values)) } else { None },
            )
            .collect();
        let classes = self.declare_types(file, &enums);
        let mut top_level = Vec::new();
        for declaration in file {
            if let Declaration::Member(member) = declaration {
                self.declare_member(member, &mut top_level);
            }
        }
        let mut bodies = vec![(None, top_level)];
        let earlier_faults = self.faulty.len();
        let classes = self.hierarchy(&classes);
        if self.faulty.len() > earlier_faults {
            // Every inherited name would be reported too.
            return;
        }
        for (id, class) in classes {
            self.class = Some(id);
            bodies.push((Some(id), self.declare_class(id, class)));
        }
        complete(self);
        for pass in [Self::resolve_redirect, Self::lower_body] {
            for (class, bodies) in &bodies {
                self.class = *class;
                bodies.iter().for_each(|body| pass(self, body));
            }
        }
        self.class = None;
    }

    fn declare_types<'d>(
        &mut self,
        file: &'d [Declaration],
        enums: &'d [dart::Class],
    ) -> Vec<(ClassId, &'d dart::Class)> {
        let mut classes = Vec::new();
        let mut enums = enums.iter();
        for declaration in file {
            let class = match declaration {
                Declaration::Class(class) => Some(class),
                Declaration::Enum(..) => enums.next(),
                Declaration::Typedef(name, alias) => {
                    self.declare(*name, Entry::read_only(Entity::Alias(alias.clone())));
                    None
                }
                _ => None,
            };
            if let Some(class) = class {
                let known = ClassId::known(class.name.0.as_str()).filter(|_| !self.is_user_code);
                let id = known.unwrap_or_else(|| self.new_class(class.name.0));
                self.declare(class.name, Entry::read_only(Entity::Class(id)));
                self.program.outline.push(Item::Class(id));
                classes.push((id, class));
            }
        }
        classes
    }

    fn resolve_redirect(&mut self, body: &Body) {
        if let (Body::Redirect(name, target), Some(class)) = (body, self.class) {
            let target = self.named_constructor(target);
            self.class_scope(class).constructors.insert(*name, Constructor::Redirect(target));
        }
    }

    fn install_natives(&mut self) {
        for &(class, primitives) in library::NATIVES {
            self.class = class.and_then(|class| match self.top_level.get(&Name::new(class))?.entity()? {
                Entity::Class(id) => Some(*id),
                _ => None,
            });
            primitives.iter().for_each(|primitive| self.install(primitive));
        }
    }

    /// Adds a native member; or, if the prelude has a method of that name, makes it that method's short cut.
    fn install(&mut self, primitive: &Primitive) {
        let name = library::private(Name::new(primitive.name));
        let selector = self.program.selectors.plain(name);
        let declared = match (self.class, self.top_level.get(&name).and_then(Entry::entity)) {
            (Some(class), _) => self.program[class].members.get(&selector).copied(),
            (None, Some(&Entity::Static(member))) => Some(member),
            (None, _) => None,
        };
        if let Some(Member::Method(id)) = declared {
            self.program[id].native = Some(primitive.run);
            return;
        }
        let (required, positional) = primitive.arity.unwrap_or_default();
        let params =
            (0..positional).map(|index| Param { name, is_required: index < required, default: None }).collect();
        let function = Function { params, positional, native: Some(primitive.run), ..Function::new(name, self.class) };
        let id = self.program.add_function(function);
        let member = if primitive.arity.is_some() { Member::Method(id) } else { Member::Getter(id) };
        let entity = self.class.map_or(Entity::Static(member), |class| {
            self.add_instance_member(class, name, member);
            Entity::Instance
        });
        self.declare((name, Span::NONE), Entry::read_only(entity));
    }

    fn call_main(&mut self, file: &[Declaration]) {
        let Some(&Entity::Static(Member::Method(main))) = self.top_level.get(&name!("main")).and_then(Entry::entity)
        else {
            let error = Diagnostic::error(Span::new(0, 0), "the program has no `main` function");
            return self.report(error.help("a program starts at `void main() { … }`"));
        };
        let span = file.iter().find_map(|declaration| match declaration {
            Declaration::Member(dart::Member::Procedure(f)) if f.name.0 == name!("main") => Some(f.name.1),
            _ => None,
        });
        let span = span.unwrap_or(Span::NONE);
        let args = [Expr::StaticGet(Member::Field(library::ARGUMENTS)), Expr::Null].map(|arg| self.emit(arg, span));
        let args = &args[..self.program[main].positional.min(args.len())];
        if self.program[main].mismatch(args.len(), std::iter::empty()).is_some() {
            self.error(span, "`main` takes nothing, or the list of arguments");
        }
        self.program.start = self.emit_call(main, args, span);
    }
}
