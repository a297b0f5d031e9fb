//! Strings, and the text of the values that need none of the program's code to print.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::Value;

/// UTF-16 units, which need not be well formed.
pub(crate) type Text = SmallVec<[u16; 12]>;

pub(crate) fn decode(text: &[u16]) -> String {
    String::from_utf16_lossy(text)
}

/// One unit, which may be half a surrogate pair, or two.
pub(crate) fn encode_code_point(code: u32) -> Text {
    match char::from_u32(code) {
        Some(c) => Text::from_slice(c.encode_utf16(&mut [0; 2])),
        None => Text::from_slice(&[code as u16]),
    }
}

/// The shortest digits that read back, in Dart's layout.
pub(crate) fn double_text(x: f64) -> String {
    match x.abs() {
        f64::INFINITY if x < 0.0 => "-Infinity".into(),
        f64::INFINITY => "Infinity".into(),
        1e21.. => format!("{x:e}").replace('e', "e+"),
        _ if x.fract() == 0.0 => format!("{x}.0"),
        ..1e-6 => format!("{x:e}"),
        _ => x.to_string(),
    }
}

impl Value {
    /// `stringValue(v)`, for null, a bool, a number or a string.
    pub(crate) fn plain_text(&self) -> Option<Cow<'_, [u16]>> {
        let text = match self {
            Self::Null => "null".into(),
            Self::Bool(b) => b.to_string(),
            Self::Int(n) => n.to_string(),
            Self::Double(x) => double_text(*x),
            _ => return self.text().map(Cow::Borrowed),
        };
        Some(text.bytes().map(u16::from).collect())
    }

    pub(crate) fn has_plain_text(&self) -> bool {
        matches!(self, Self::Null | Self::Bool(_) | Self::Int(_) | Self::Double(_)) || self.text().is_some()
    }
}
