//! The words and symbols of either language.

const PAIRS: [&str; 15] = ["=>", "==", "!=", "<=", ">=", "&&", "||", "::", "+=", "-=", "*=", "/=", "%=", "++", "--"];

/// The tokens not yet read, the next one last.
pub struct Tokens(Vec<String>);

impl Tokens {
    pub fn new(text: &str, has_increments: bool) -> Self {
        let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
        let pairs = &PAIRS[..if has_increments { 15 } else { 8 }];
        let mut tokens = Vec::new();
        let mut rest = text.trim_start();
        while let Some(first) = rest.chars().next() {
            let length = match first {
                _ if is_word(first) => rest.find(|c| !is_word(c)).unwrap_or(rest.len()),
                _ if pairs.iter().any(|pair| rest.starts_with(pair)) => 2,
                _ => first.len_utf8(),
            };
            tokens.push(rest[..length].to_owned());
            rest = rest[length..].trim_start();
        }
        tokens.reverse();
        Self(tokens)
    }

    pub fn peek(&self, ahead: usize) -> &str {
        self.0.iter().rev().nth(ahead).map_or("", String::as_str)
    }

    pub fn next(&mut self) -> Option<String> {
        self.0.pop()
    }

    pub fn eat(&mut self, token: &str) -> bool {
        self.0.pop_if(|next| next == token).is_some()
    }

    pub fn expect(&mut self, token: &str) -> Option<()> {
        self.eat(token).then_some(())
    }

    pub fn one_of(&mut self, tokens: &[&'static str]) -> Option<&'static str> {
        tokens.iter().copied().find(|token| self.eat(token))
    }

    pub fn between<T>(&mut self, open: &str, item: fn(&mut Self) -> Option<T>, close: &str) -> Option<T> {
        self.expect(open)?;
        item(self).filter(|_| self.eat(close))
    }

    /// `(item, ...)`
    pub fn list<T>(&mut self, item: fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        self.expect("(")?;
        let mut items = Vec::new();
        while !self.eat(")") {
            items.push(item(self)?);
            self.eat(",");
        }
        Some(items)
    }

    /// The parameters of an arrow function, if one begins here.
    pub fn arrow(&mut self) -> Option<Vec<String>> {
        let is_bracketed = self.peek(0) == "(";
        let end = if is_bracketed { (1..).find(|&at| ["(", ")", ""].contains(&self.peek(at)))? } else { 0 };
        if self.peek(end + 1) != "=>" || self.peek(end) == "(" {
            return None;
        }
        let params = if is_bracketed { self.list(Self::next)? } else { vec![self.next()?] };
        self.expect("=>").map(|()| params)
    }
}
