//! Help with writing source text, for renderings that care how it looks.

use std::fmt::{self, Display};

use crate::{Expr, Op};

/// Source text under construction: lines, some of them indented. It displays as the text.
#[derive(Clone, Debug, Default)]
pub struct Code(Vec<String>);

impl Code {
    /// Adds each line of `text`.
    #[must_use]
    pub fn line(mut self, text: impl Display) -> Self {
        self.0.extend(text.to_string().lines().map(str::to_owned));
        self
    }

    /// Adds each line of `text`, indented by `width` spaces.
    #[must_use]
    pub fn indented(mut self, width: usize, text: impl Display) -> Self {
        let text = text.to_string();
        self.0.extend(text.lines().map(|line| format!("{:width$}{line}", "")));
        self
    }

    /// `lines`, indented between braces; `{}` if there are none.
    pub fn braced(lines: impl Display) -> String {
        let code = Self::default().line('{').indented(2, lines);
        if code.0.len() == 1 { "{}".to_owned() } else { code.line('}').to_string() }
    }

    /// `items`, with commas between them.
    pub fn commas(items: impl IntoIterator<Item = impl Display>) -> String {
        items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
    }
}

impl<T: Display> FromIterator<T> for Code {
    fn from_iter<I: IntoIterator<Item = T>>(lines: I) -> Self {
        lines.into_iter().fold(Self::default(), Self::line)
    }
}

impl Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.join("\n"))
    }
}

/// How tightly an expression holds together, the loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Conditional,
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Tightest,
}

impl Expr {
    /// This expression as C writes it, with `write` giving the text of each operand, from left to right.
    ///
    /// `spelling` replaces symbols, as `("&&", "and")` does. Brackets are added where C's precedence needs them, so
    /// what `write` gives for an operand must hold together as tightly as its C form would.
    pub fn infix(&self, spelling: &[(&str, &str)], mut write: impl FnMut(&Self) -> String) -> String {
        let spell =
            |symbol: &str| spelling.iter().find(|pair| pair.0 == symbol).map_or(symbol, |pair| pair.1).to_owned();
        let mut operand = |operand: &Self, binds: bool| {
            let text = write(operand);
            if binds || is_atom(&text) { text } else { format!("({text})") }
        };
        match self {
            Self::Int(number) => number.to_string(),
            Self::Bool(truth) => spell(&truth.to_string()),
            Self::Variable(variable) => variable.to_string(),
            Self::Binary(op, left, right) => {
                let left = operand(left, left.level() >= self.level());
                let is_signed = matches!(**right, Self::Negate(_)) && self.level() >= Level::Sum;
                let right = operand(right, right.level() > self.level() && !is_signed);
                format!("{left} {} {right}", spell(&op.to_string()))
            }
            Self::If(test, yes, no) => {
                let [test, yes, no] = [test, yes, no].map(|part| operand(part, part.level() > Level::Conditional));
                format!("{test} ? {yes} : {no}")
            }
            Self::Negate(inner) => spell("-") + &operand(inner, false),
            Self::Not(inner) => spell("!") + &operand(inner, false),
            Self::Call(callee, arguments) => {
                format!("{callee}({})", Code::commas(arguments.iter().map(|argument| operand(argument, true))))
            }
            Self::Print(inner) => format!("{}({})", spell("print"), operand(inner, true)),
        }
    }

    fn level(&self) -> Level {
        match self {
            Self::If(..) => Level::Conditional,
            Self::Binary(Op::Or, ..) => Level::Or,
            Self::Binary(Op::And, ..) => Level::And,
            Self::Binary(Op::Add | Op::Subtract, ..) => Level::Sum,
            Self::Binary(Op::Multiply | Op::Divide | Op::Remainder | Op::WrappingMultiply, ..) => Level::Product,
            Self::Binary(..) => Level::Comparison,
            _ => Level::Tightest,
        }
    }
}

/// Whether `text` has nothing but names, numbers and dots outside its brackets.
fn is_atom(text: &str) -> bool {
    let mut depth = 0;
    text.chars().all(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth > 0 || c.is_ascii_alphanumeric() || matches!(c, ')' | '_' | '.')
    })
}
