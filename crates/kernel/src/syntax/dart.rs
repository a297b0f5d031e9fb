//! A Dart file as it is written. Names are not resolved yet.

use semlab_core::syntax::Node;
use semlab_core::{Name, Span};

/// A name and where it is written.
pub(crate) type Word = (Name, Span);

pub(crate) enum Declaration {
    Import(Import),
    Class(Class),
    Enum(Word, Vec<Word>),
    Typedef(Word, Node<Alias>),
    Member(Member),
}

pub(crate) struct Import {
    pub(crate) uri: (String, Span),
    pub(crate) prefix: Option<Word>,
    pub(crate) filters: Vec<Filter>,
}

#[derive(Clone)]
pub(crate) enum Filter {
    Show(Vec<Name>),
    Hide(Vec<Name>),
}

pub(crate) struct Alias {
    pub(crate) type_params: Vec<Word>,
    pub(crate) meaning: Node<Type>,
}

pub(crate) struct Class {
    pub(crate) name: Word,
    pub(crate) is_abstract: bool,
    pub(crate) type_params: Vec<Word>,
    pub(crate) extends: Option<Node<Type>>,
    pub(crate) implements: Vec<Node<Type>>,
    pub(crate) members: Vec<Member>,
}

/// A member of a class or of the top level.
pub(crate) enum Member {
    Fields(Variables),
    Procedure(Procedure),
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Modifiers {
    pub(crate) is_static: bool,
    pub(crate) is_abstract: bool,
    pub(crate) is_factory: bool,
    pub(crate) is_late: bool,
    /// `final` or `const`.
    pub(crate) is_final: bool,
    pub(crate) is_var: bool,
    pub(crate) is_required: bool,
}

pub(crate) struct Variables {
    pub(crate) modifiers: Modifiers,
    pub(crate) ty: Option<Node<Type>>,
    pub(crate) names: Vec<(Word, Option<Node<Expr>>)>,
}

pub(crate) struct Procedure {
    pub(crate) modifiers: Modifiers,
    pub(crate) role: Role,
    /// For a constructor, what follows the dot, or `new`.
    pub(crate) name: Word,
    pub(crate) function: Function,
    pub(crate) initializers: Vec<Node<Initializer>>,
    /// The `D.name` of `factory C() = D.name;`.
    pub(crate) redirect: Option<Node<Expr>>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Method,
    Getter,
    Setter,
    Operator,
    /// With the name that stands before the dot.
    Constructor(Name),
}

pub(crate) enum Initializer {
    Field(Word, Node<Expr>),
    Super(Name, Vec<Argument>),
    Redirect(Name, Vec<Argument>),
    Assert(Vec<Argument>),
}

pub(crate) struct Function {
    pub(crate) returns: Option<Node<Type>>,
    pub(crate) type_params: Vec<Word>,
    pub(crate) params: Vec<Param>,
    /// `=> E` is kept as `return E`.
    pub(crate) body: Option<Node<Stmt>>,
}

pub(crate) struct Param {
    pub(crate) modifiers: Modifiers,
    pub(crate) passing: Passing,
    pub(crate) ty: Option<Node<Type>>,
    pub(crate) forwards: Option<Forward>,
    pub(crate) name: Word,
    pub(crate) default: Option<Node<Expr>>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Passing {
    Required,
    Optional,
    Named,
}

/// Where the parameter `this.x` or `super.x` sends its value.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Forward {
    This,
    Super,
}

/// Every function type is kept as `Function`.
#[derive(Clone)]
pub(crate) struct Type {
    pub(crate) prefix: Option<Name>,
    pub(crate) name: Name,
    pub(crate) args: Vec<Node<Type>>,
    pub(crate) nullable: bool,
}

pub(crate) enum Stmt {
    Empty,
    Assert(Vec<Argument>),
    Block(Vec<Node<Stmt>>),
    Expr(Node<Expr>),
    Variables(Variables),
    Function(Word, Function),
    If(Node<Expr>, Node<Stmt>, Option<Node<Stmt>>),
    While(Node<Expr>, Node<Stmt>),
    Do(Node<Stmt>, Node<Expr>),
    For(ForHead, Node<Stmt>),
    Labeled(Vec<Word>, Node<Stmt>),
    Break(Option<Word>),
    Continue(Option<Word>),
    Return(Option<Node<Expr>>),
    Switch(Node<Expr>, Vec<Node<Case>>),
    Try(Node<Stmt>, Vec<Catch>, Option<Node<Stmt>>),
    Rethrow,
}

pub(crate) enum ForHead {
    Counting(CountingHead),
    Declaring(Variables, Node<Expr>),
    Assigning(Node<Expr>, Node<Expr>),
}

/// `(init; condition; updates)`
pub(crate) struct CountingHead {
    pub(crate) init: Option<Node<Stmt>>,
    pub(crate) condition: Option<Node<Expr>>,
    pub(crate) updates: Vec<Node<Expr>>,
}

pub(crate) struct Case {
    pub(crate) labels: Vec<Word>,
    /// `None` for `default`.
    pub(crate) constant: Option<Node<Expr>>,
    pub(crate) body: Vec<Node<Stmt>>,
}

pub(crate) struct Catch {
    pub(crate) on: Option<Node<Type>>,
    /// The exception's variable and then the stack trace's, as far as they are given.
    pub(crate) variables: Vec<Word>,
    pub(crate) body: Node<Stmt>,
}

pub(crate) enum Expr {
    Null,
    Bool(bool),
    /// As written: whether it fits depends on what stands around it.
    Int(Name),
    Double(f64),
    String(Vec<Piece>),
    Symbol(String),
    Name(Name),
    This,
    Super,
    /// Parentheses end a null-aware chain, and make a class name a value.
    Parenthesized(Node<Expr>),
    List(Vec<Node<Type>>, Vec<Node<Element>>),
    SetOrMap(Vec<Node<Type>>, Vec<Node<Element>>),
    Function(Box<Function>),
    /// The `a?` of `a?.x` and `a?[i]`.
    NullAware(Node<Expr>),
    Property(Node<Expr>, Name),
    Index(Node<Expr>, Node<Expr>),
    Call(Node<Expr>, Vec<Argument>),
    /// A call after `new` or `const`.
    New(Node<Expr>, Vec<Argument>),
    NonNull(Node<Expr>),
    Not(Node<Expr>),
    /// With the name of the operator's method.
    Unary(Name, Node<Expr>),
    Binary(Infix, Node<Expr>, Node<Expr>),
    Is(Node<Expr>, Node<Type>),
    As(Node<Expr>, Node<Type>),
    Conditional(Node<Expr>, Node<Expr>, Node<Expr>),
    /// `a = b`, or `a op= b`.
    Assign(Option<Infix>, Node<Expr>, Node<Expr>),
    /// `a++` or `a--`, with the method `+` or `-`.
    Postfix(Name, Node<Expr>),
    Throw(Node<Expr>),
    Cascade(Node<Expr>, Vec<Node<Expr>>),
    /// What a section of a cascade begins with.
    CascadeReceiver,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Infix {
    And,
    Or,
    IfNull,
    Method(Name),
}

pub(crate) enum Piece {
    Text(Vec<u16>),
    Interpolated(Node<Expr>),
}

pub(crate) struct Argument {
    pub(crate) name: Option<Word>,
    pub(crate) value: Node<Expr>,
}

pub(crate) enum Element {
    Value(Node<Expr>),
    Entry(Node<Expr>, Node<Expr>),
    /// The operand of `...?` is [`Expr::NullAware`].
    Spread(Node<Expr>),
    If(Node<Expr>, Node<Element>, Option<Node<Element>>),
    For(ForHead, Node<Element>),
}

impl Type {
    pub(crate) fn named(name: Name) -> Self {
        Self { prefix: None, name, args: Vec::new(), nullable: false }
    }
}
