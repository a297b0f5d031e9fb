//! A Kernel program: tables of forms, functions and classes, with the core library's at the front of each.

use std::cell::RefCell;
use std::ops::{Index, IndexMut};

use rustc_hash::{FxHashMap, FxHashSet};
use semlab_core::{Name, Source, Span};

use super::{Case, Cases, Catch, Catches, Expr, Exprs, Initializer, Operand, Selector, Selectors, Stmt, Stmts, Var};
use crate::library::Native;
use crate::value::Value;

#[derive(Clone, Default)]
pub(crate) struct Program {
    exprs: Vec<Expr>,
    stmts: Vec<Stmt>,
    expr_origins: Vec<Origin>,
    stmt_origins: Vec<Origin>,
    operands: Vec<Operand>,
    sequences: Vec<StmtId>,
    cases: Vec<Case>,
    catches: Vec<Catch>,
    constants: Vec<Value>,
    variables: Vec<Variable>,
    functions: Vec<Function>,
    classes: Vec<Class>,
    pub(crate) static_fields: Vec<StaticField>,
    pub(crate) selectors: Selectors,
    /// What the user declared: the classes, and then the rest.
    pub(crate) outline: Vec<Item>,
    /// The call `main()`.
    pub(crate) start: ExprId,
    /// The library function that makes a map whose keys have an `==` of their own.
    pub(crate) map_builder: FunctionId,
    pub(crate) source: Option<Source>,
    found_members: RefCell<FxHashMap<(ClassId, Selector), Option<Member>>>,
    found_subtypes: RefCell<FxHashMap<(ClassId, ClassId), bool>>,
}

/// Where a form comes from. The span of library code is [`Span::NONE`].
#[derive(Clone, Copy)]
pub(crate) struct Origin {
    pub(crate) span: Span,
    pub(crate) function: Option<FunctionId>,
    /// The newest variable in scope.
    pub(crate) scope: Option<VariableId>,
}

#[derive(Clone, Copy)]
pub(crate) struct Variable {
    pub(crate) name: Name,
    pub(crate) function: FunctionId,
    pub(crate) index: u32,
    /// The newest variable that was in scope when this one was declared.
    pub(crate) outer: Option<VariableId>,
}

/// A function, method or constructor. `ρ` holds `this` or the running closure at 0, and then the parameters.
#[derive(Clone)]
pub(crate) struct Function {
    pub(crate) name: Name,
    pub(crate) class: Option<ClassId>,
    /// The function that a closure is written in.
    pub(crate) parent: Option<FunctionId>,
    pub(crate) params: Vec<Param>,
    /// How many of `params` are not named.
    pub(crate) positional: usize,
    /// How many variables it has at once, at most.
    pub(crate) width: usize,
    /// The variables of `parent` that a closure uses.
    pub(crate) captures: Vec<Var>,
    pub(crate) initializers: Vec<Initializer>,
    pub(crate) body: Option<StmtId>,
    /// Where there is a body too, the native is a short cut that may decline.
    pub(crate) native: Option<Native>,
}

#[derive(Clone, Copy)]
pub(crate) struct Param {
    pub(crate) name: Name,
    pub(crate) is_required: bool,
    pub(crate) default: Option<Thunk>,
}

/// An expression that is evaluated among the variables of `function`, but outside its body.
#[derive(Clone, Copy)]
pub(crate) struct Thunk {
    pub(crate) function: FunctionId,
    pub(crate) expr: ExprId,
}

#[derive(Clone)]
pub(crate) struct StaticField {
    pub(crate) name: Name,
    pub(crate) class: Option<ClassId>,
    pub(crate) initializer: Option<Thunk>,
}

#[derive(Clone)]
pub(crate) struct Class {
    pub(crate) name: Name,
    pub(crate) is_abstract: bool,
    pub(crate) superclass: Option<ClassId>,
    pub(crate) interfaces: Vec<ClassId>,
    /// The number of fields, with those of the superclasses, which come first.
    pub(crate) size: u32,
    pub(crate) members: FxHashMap<Selector, Member>,
    pub(crate) outline: Vec<Item>,
}

/// A field is an index into an object, or into the static fields. A setter is a method.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Member {
    Field(u32),
    Getter(FunctionId),
    Method(FunctionId),
}

/// A declaration, for printing the program.
#[derive(Clone, Copy)]
pub(crate) enum Item {
    Class(ClassId),
    Field(Name),
    Constructor(FunctionId),
    Instance(Member),
    Static(Member),
}

/// Declares the index type of each table, with `program[id]` and the way to add to it.
macro_rules! tables {
    ($($id:ident: $table:ident[$item:ty] by $add:ident;)+) => {$(
        #[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
        pub(crate) struct $id(u32);

        impl Program {
            pub(crate) fn $add(&mut self, item: $item) -> $id {
                self.$table.push(item);
                $id(self.$table.len() as u32 - 1)
            }
        }

        impl Index<$id> for Program {
            type Output = $item;

            #[inline(always)]
            fn index(&self, id: $id) -> &$item {
                &self.$table[id.0 as usize]
            }
        }

        impl IndexMut<$id> for Program {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$table[id.0 as usize]
            }
        }
    )+};
}

tables! {
    ExprId: exprs[Expr] by push_expr;
    StmtId: stmts[Stmt] by push_stmt;
    ConstantId: constants[Value] by add_constant;
    VariableId: variables[Variable] by add_variable;
    FunctionId: functions[Function] by add_function;
    ClassId: classes[Class] by add_class;
}

/// Gives each list type `program[list]`, `list.first(program)` and the way to make one.
macro_rules! list_tables {
    ($($list:ident: $table:ident[$item:ty] by $add:ident;)+) => {$(
        impl Program {
            pub(crate) fn $add(&mut self, items: impl IntoIterator<Item = $item>) -> $list {
                let start = self.$table.len() as u32;
                self.$table.extend(items);
                $list { start, end: self.$table.len() as u32 }
            }
        }

        impl $list {
            #[inline(always)]
            pub(crate) fn first(self, program: &Program) -> Option<$item> {
                (self.start < self.end).then(|| program.$table[self.start as usize])
            }
        }

        impl Index<$list> for Program {
            type Output = [$item];

            fn index(&self, list: $list) -> &[$item] {
                &self.$table[list.start as usize..list.end as usize]
            }
        }
    )+};
}

list_tables! {
    Exprs: operands[Operand] by add_operands;
    Stmts: sequences[StmtId] by add_sequence;
    Cases: cases[Case] by add_cases;
    Catches: catches[Catch] by add_catches;
}

macro_rules! core_classes {
    ($($constant:ident $name:literal),+ $(,)?) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Number { $($constant),+ }

        impl ClassId {
            $(pub(crate) const $constant: Self = Self(Number::$constant as u32);)+

            /// The classes that the machine knows, in the order of their numbers.
            pub(crate) const KNOWN: &[&str] = &[$($name),+];
        }
    };
}

core_classes! {
    OBJECT "Object", NULL "Null", BOOL "bool", INT "int", DOUBLE "double", STRING "String", SYMBOL "Symbol",
    TYPE "Type", FUNCTION "Function", STACK_TRACE "StackTrace", DYNAMIC "dynamic", ENUM "Enum",
    ITERABLE "Iterable", LIST "List", SET "Set", MAP "Map", STRING_BUFFER "StringBuffer",
    LIST_ITERATOR "_ListIterator", KEY_ITERATOR "_KeyIterator",
    TYPE_ERROR "TypeError", NO_SUCH_METHOD "NoSuchMethodError", ARGUMENT_ERROR "ArgumentError",
    RANGE_ERROR "RangeError", UNSUPPORTED "UnsupportedError", DIVISION_BY_ZERO "IntegerDivisionByZeroException",
    CONCURRENT_MODIFICATION "ConcurrentModificationError",
}

impl ClassId {
    pub(crate) fn known(name: &str) -> Option<Self> {
        Self::KNOWN.iter().position(|&known| known == name).map(|index| Self(index as u32))
    }

    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

impl FunctionId {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

impl ExprId {
    pub(crate) fn origin(self, program: &Program) -> Origin {
        program.expr_origins[self.0 as usize]
    }
}

impl StmtId {
    pub(crate) fn origin(self, program: &Program) -> Origin {
        program.stmt_origins[self.0 as usize]
    }
}

impl Function {
    /// One with no parameters and no body yet.
    pub(crate) fn new(name: Name, class: Option<ClassId>) -> Self {
        let (parent, params, positional, captures, initializers, body, native) = Default::default();
        Self { name, class, parent, params, positional, width: 1, captures, initializers, body, native }
    }

    /// Why a call with so many positional arguments and these named ones does not fit, if it does not.
    pub(crate) fn mismatch(&self, given: usize, names: impl Iterator<Item = Name> + Clone) -> Option<String> {
        let (positional, named) = self.params.split_at(self.positional);
        let fewest = positional.partition_point(|param| param.is_required);
        if !(fewest..=positional.len()).contains(&given) {
            let range = if fewest < positional.len() { format!("{fewest} to ") } else { String::new() };
            let most = semlab_core::text::counted(positional.len(), "positional argument");
            return Some(format!("takes {range}{most}, but got {given}"));
        }
        if let Some(unknown) = names.clone().find(|&name| named.iter().all(|param| param.name != name)) {
            return Some(format!("has no parameter named `{unknown}`"));
        }
        let missing = named.iter().find(|param| param.is_required && names.clone().all(|name| name != param.name))?;
        Some(format!("needs the named argument `{}`", missing.name))
    }
}

impl Program {
    pub(crate) fn add_expr(&mut self, expr: Expr, origin: Origin) -> ExprId {
        self.expr_origins.push(origin);
        self.push_expr(expr)
    }

    pub(crate) fn add_stmt(&mut self, stmt: Stmt, origin: Origin) -> StmtId {
        self.stmt_origins.push(origin);
        self.push_stmt(stmt)
    }

    /// The value of an expression that is a literal.
    pub(crate) fn literal(&self, e: ExprId) -> Option<Value> {
        Some(match self[e] {
            Expr::Int(n) => Value::Int(n),
            Expr::Double(x) => Value::Double(x),
            Expr::Bool(b) => Value::Bool(b),
            Expr::Null => Value::Null,
            Expr::String(constant) | Expr::Symbol(constant) => self[constant].clone(),
            Expr::Type(class) => Value::Type(class),
            _ => return None,
        })
    }

    /// `lookup(v, x)`, for a `v` of this class.
    #[inline]
    pub(crate) fn lookup(&self, class: ClassId, x: Selector) -> Option<Member> {
        let found = self.found_members.borrow().get(&(class, x)).copied();
        found.unwrap_or_else(|| self.search(class, x))
    }

    #[cold]
    fn search(&self, class: ClassId, x: Selector) -> Option<Member> {
        let meaning = self.selectors[x];
        let mut classes = std::iter::successors(meaning.start.or(Some(class)), |&class| self[class].superclass);
        let member = classes.find_map(|class| self[class].members.get(&meaning.plain).copied());
        self.found_members.borrow_mut().insert((class, x), member);
        member
    }

    pub(crate) fn is_subtype(&self, class: ClassId, of: ClassId) -> bool {
        let search = || self.supertypes(class).any(|supertype| supertype == of);
        class == of || *self.found_subtypes.borrow_mut().entry((class, of)).or_insert_with(search)
    }

    /// The class itself and all that it extends or implements, each once, superclasses first.
    pub(crate) fn supertypes(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        let (mut waiting, mut seen) = (vec![class], FxHashSet::default());
        std::iter::from_fn(move || {
            let class = waiting.pop()?;
            let parents = self[class].interfaces.iter().copied().chain(self[class].superclass);
            waiting.extend(parents.filter(|&parent| seen.insert(parent)));
            Some(class)
        })
    }

    /// `A.m` or `main.<anonymous closure>`, as a stack trace has it.
    pub(crate) fn function_name(&self, id: FunctionId) -> String {
        const MOST_LEVELS: usize = 8;
        let levels: Vec<_> = std::iter::successors(Some(&self[id]), |inner| Some(&self[inner.parent?]))
            .take(MOST_LEVELS)
            .map(|function| self.qualified(function.class, function.name))
            .collect();
        levels.into_iter().rev().collect::<Vec<_>>().join(".")
    }

    pub(crate) fn qualified(&self, class: Option<ClassId>, name: Name) -> String {
        match class {
            Some(class) if name.as_str() == "new" => self[class].name.to_string(),
            Some(class) => format!("{}.{name}", self[class].name),
            None => name.to_string(),
        }
    }
}
