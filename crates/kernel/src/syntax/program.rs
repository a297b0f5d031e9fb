//! A Kernel program: tables of forms, functions and classes, with the core library's at the front of each.

use std::cell::RefCell;
use std::ops::{Index, IndexMut};

use rustc_hash::FxHashMap;
use semlab_core::{Name, Source, Span};

use super::{
    Case, Cases, Catch, Catches, Class, Expr, Exprs, Initializer, Member, Operand, Selector, Selectors, Stmt, Stmts,
    Var,
};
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
    pub(super) found_members: RefCell<FxHashMap<(ClassId, Selector), Option<Member>>>,
    pub(super) found_subtypes: RefCell<FxHashMap<(ClassId, ClassId), bool>>,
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
        pub(crate) struct $id(pub(super) u32);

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
