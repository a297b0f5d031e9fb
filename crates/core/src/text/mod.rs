//! Turning values, states and programs into text.

mod layout;
mod pen;
mod view;

use std::borrow::Cow;

pub use layout::Layout;
pub use pen::{Pen, Show};
pub use view::{Component, Detail, View};

/// `text` with each control character but line ends and tabs replaced by a picture of it, so that a
/// program cannot command the terminal that shows it.
pub fn visible(text: &str) -> Cow<'_, str> {
    let obeyed = |c: char| c.is_control() && c != '\n' && c != '\t';
    if text.contains(obeyed) {
        text.chars().map(|c| if obeyed(c) { picture(c) } else { c }).collect()
    } else {
        text.into()
    }
}

fn picture(control: char) -> char {
    const PICTURES: u32 = 0x2400;
    let pictured = (control < ' ').then(|| char::from_u32(PICTURES + u32::from(control)));
    pictured.flatten().unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// `text`, or if it is longer than `most_bytes`, its start and `…`.
pub fn clipped(text: &str, most_bytes: usize) -> Cow<'_, str> {
    let start = &text[..text.floor_char_boundary(most_bytes)];
    if start.len() < text.len() { format!("{start}…").into() } else { text.into() }
}

/// `count` and `noun` together, as in "1 argument" and "2 arguments".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
