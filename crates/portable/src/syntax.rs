//! The tree of a portable program. A construct that names no [`Feature`](crate::Feature) may be in any program.

/// Statements, and then the expression that gives their value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Body {
    /// What runs first.
    pub statements: Vec<Stmt>,
    /// The value, unless a statement returns or throws.
    pub result: Expr,
}

/// A named function.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Function {
    /// The name, which is in scope in the body too.
    pub name: Variable,
    /// The parameters. Every call has one argument for each.
    pub parameters: Vec<Variable>,
    /// The type of the result.
    pub returns: Type,
    /// What a call runs.
    pub body: Body,
}

/// A statement. What it declares is in scope to the end of its list, which may be empty.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stmt {
    /// Declares a variable.
    Let(Variable, Expr),
    /// Evaluates an expression and drops its value.
    Eval(Expr),
    /// Runs the first list if the test is true, and otherwise the second.
    If(Expr, Vec<Stmt>, Vec<Stmt>),
    /// Changes a variable that a `Let` declared. Needs [`Assignment`](crate::Feature::Assignment).
    Assign(Variable, Expr),
    /// Repeats while the test is true. Needs [`While`](crate::Feature::While).
    While(Expr, Vec<Stmt>),
    /// Repeats so many times, with the variable counting from 0. Needs [`For`](crate::Feature::For).
    For(Variable, i64, Vec<Stmt>),
    /// Leaves the innermost loop of its function. Needs [`Break`](crate::Feature::Break).
    Break,
    /// Goes on to that loop's next round. Needs [`Continue`](crate::Feature::Continue).
    Continue,
    /// Declares a function. Needs [`Functions`](crate::Feature::Functions).
    Function(Function),
    /// Leaves the innermost function. Needs [`EarlyReturn`](crate::Feature::EarlyReturn).
    Return(Expr),
    /// Throws an integer. Needs [`Exceptions`](crate::Feature::Exceptions).
    Throw(Expr),
    /// Runs the first list and, if that throws, the second with the variable bound to what was thrown.
    /// Needs [`Exceptions`](crate::Feature::Exceptions).
    TryCatch(Vec<Stmt>, Variable, Vec<Stmt>),
    /// Runs the first list and then, however that was left, the second. A jump or throw out of the second replaces
    /// one out of the first. Needs [`Finally`](crate::Feature::Finally).
    TryFinally(Vec<Stmt>, Vec<Stmt>),
}

/// An expression.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Expr {
    /// An integer that is not negative.
    Int(i64),
    /// The value of a variable.
    Variable(Variable),
    /// An operator and its two operands.
    Binary(Op, Box<Expr>, Box<Expr>),
    /// The second expression if the first is true, and otherwise the third.
    If(Box<Expr>, Box<Expr>, Box<Expr>),
    /// `-e`. Needs [`Operators`](crate::Feature::Operators).
    Negate(Box<Expr>),
    /// `true` or `false`. Needs [`Booleans`](crate::Feature::Booleans).
    Bool(bool),
    /// `!e`. Needs [`Booleans`](crate::Feature::Booleans).
    Not(Box<Expr>),
    /// A call. Needs [`Functions`](crate::Feature::Functions).
    Call(Variable, Vec<Expr>),
    /// Prints an integer on a line, and gives it. Needs [`Output`](crate::Feature::Output).
    Print(Box<Expr>),
}

/// A binary operator. It displays as its symbol in C. All but `And` and `Or` take integers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Op {
    /// `+`
    Add,
    /// `-`
    Subtract,
    /// `*`
    Multiply,
    /// `==`
    Equal,
    /// `<`
    Less,
    /// `/`, rounding towards zero. Needs [`Division`](crate::Feature::Division).
    Divide,
    /// `%`, with the sign of the left operand. Needs [`Division`](crate::Feature::Division).
    Remainder,
    /// `!=`. Needs [`Operators`](crate::Feature::Operators).
    NotEqual,
    /// `<=`. Needs [`Operators`](crate::Feature::Operators).
    LessOrEqual,
    /// `>`. Needs [`Operators`](crate::Feature::Operators).
    Greater,
    /// `>=`. Needs [`Operators`](crate::Feature::Operators).
    GreaterOrEqual,
    /// `&&`, which skips its right operand after false. Needs [`Booleans`](crate::Feature::Booleans).
    And,
    /// `||`, which skips its right operand after true. Needs [`Booleans`](crate::Feature::Booleans).
    Or,
    /// `*`, wrapped to a signed 64-bit word. Needs [`Words`](crate::Feature::Words).
    WrappingMultiply,
}

/// The type of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Type {
    /// An integer.
    Int,
    /// A truth value.
    Bool,
    /// A function. One that is used as a value takes an integer and gives an integer.
    Function,
}

/// A variable, a parameter or the name of a function. It displays as its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Variable {
    pub(crate) stem: &'static str,
    pub(crate) number: usize,
    pub(crate) ty: Type,
    pub(crate) assigned: bool,
}

impl Variable {
    pub(crate) fn new(stem: &'static str, number: usize, ty: Type) -> Self {
        Self { stem, number, ty, assigned: false }
    }

    /// The type of its values.
    pub fn ty(self) -> Type {
        self.ty
    }

    /// Whether the program assigns to it anywhere. Only such a variable needs a mutable cell.
    pub fn is_assigned(self) -> bool {
        self.assigned
    }
}

impl Function {
    /// Whether the body mentions the function's own name.
    pub fn is_recursive(&self) -> bool {
        self.body.expressions().any(|expr| expr.variable() == Some(self.name))
    }
}

impl Expr {
    pub(crate) fn binary(op: Op, left: Self, right: Self) -> Self {
        Self::Binary(op, Box::new(left), Box::new(right))
    }

    pub(crate) fn conditional(test: Self, yes: Self, no: Self) -> Self {
        Self::If(Box::new(test), Box::new(yes), Box::new(no))
    }

    /// The variable that this reads or calls.
    pub(crate) fn variable(&self) -> Option<Variable> {
        match self {
            Self::Variable(variable) | Self::Call(variable, _) => Some(*variable),
            _ => None,
        }
    }

    /// Whether this calls or prints anywhere.
    pub fn has_effects(&self) -> bool {
        self.expressions().any(|part| matches!(part, Self::Call(..) | Self::Print(_)))
    }

    /// `op` and `e` if this is `variable op e` with `+`, `-` or `*`, so that assigning it may be written `op=`.
    pub fn as_update_of(&self, variable: Variable) -> Option<(Op, &Self)> {
        match self {
            Self::Binary(op @ (Op::Add | Op::Subtract | Op::Multiply), left, right) => {
                (**left == Self::Variable(variable)).then_some((*op, right))
            }
            _ => None,
        }
    }
}

impl Op {
    /// The types of the operands and of the result.
    pub(crate) fn signature(self) -> (Type, Type) {
        match self {
            Self::Add | Self::Subtract | Self::Multiply | Self::Divide | Self::Remainder | Self::WrappingMultiply => {
                (Type::Int, Type::Int)
            }
            Self::Equal | Self::NotEqual | Self::Less | Self::LessOrEqual | Self::Greater | Self::GreaterOrEqual => {
                (Type::Int, Type::Bool)
            }
            Self::And | Self::Or => (Type::Bool, Type::Bool),
        }
    }
}
