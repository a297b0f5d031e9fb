//! `str % values`.

use semlab_core::state::Addr;

use super::arguments::{self, append, elements};
use super::format::{Spec, take, take_number};
use super::{Library, hand_over, output, strings};
use crate::heap::{Heap, Style};
use crate::value::{Class, Reply, Value, fail};

pub(super) fn install(library: &mut Library) {
    library.method(Class::Str, "__mod__", 1..=1, |h, a| substitute(h, a[0], a[1], &[]));
    library.function("*substitute", 3..=3, |h, a| {
        let texts = elements(h, a[2])?.to_vec();
        substitute(h, a[0], a[1], &texts)
    });
}

/// `%[flags][width][.precision]kind`
struct Conversion {
    spec: Spec,
    is_prefixed: bool,
    precision: Option<usize>,
    kind: char,
}

/// Fills `template`. `texts` are the results of the `str` and `repr` calls that the prelude has made for it so far.
///
/// Each time one more is needed, the prelude makes that call and comes back here.
fn substitute(heap: &mut Heap, template: Addr, operand: Addr, texts: &[Addr]) -> Reply {
    let lone = [operand];
    let mut values = if let Value::Tuple(values) = heap.value(operand) { values.iter() } else { lone.iter() };
    let (mut rest, mut filled, mut unused_texts) = (arguments::str(heap, template)?, String::new(), texts.iter());
    while let Some((literal, after)) = rest.split_once('%') {
        append(&mut filled, literal)?;
        rest = after;
        if take(&mut rest, "%").is_some() {
            filled.push('%');
            continue;
        }
        let conversion = Conversion::parse(&mut rest)?;
        let Some(&value) = values.next() else {
            return fail(Class::TypeError, "not enough arguments for format string");
        };
        let text = if let Some(text) = conversion.convert(heap, value)? {
            text
        } else if let Some(&made) = unused_texts.next() {
            conversion.fit(arguments::str(heap, made)?)?
        } else {
            let convert = heap.builtins[if conversion.kind == 's' { "str" } else { "repr" }];
            let texts = heap.new_tuple(texts);
            return hand_over(heap, "*substitute_with", &[template, operand, texts, convert, value]);
        };
        append(&mut filled, &text)?;
    }
    // What could be a mapping of `%(name)s` fields need not be used.
    let is_mapping = !heap.is_instance(operand, Class::Tuple)
        && !heap.is_instance(operand, Class::Str)
        && heap.special(operand, semlab_core::name!("__getitem__")).is_some();
    if values.next().is_some() && !is_mapping {
        return fail(Class::TypeError, "not all arguments converted during string formatting");
    }
    append(&mut filled, rest)?;
    Ok(heap.new_str(filled))
}

impl Conversion {
    fn parse(rest: &mut &str) -> Reply<Self> {
        let flags: String = std::iter::from_fn(|| take(rest, "-0+ #")).collect();
        let width = take_number(rest);
        let precision = take(rest, ".").map(|_| take_number(rest));
        let Some(kind) = rest.chars().next() else { return fail(Class::ValueError, "incomplete format") };
        *rest = &rest[kind.len_utf8()..];
        let is_left = flags.contains('-');
        let spec = Spec {
            align: is_left.then_some('<'),
            sign: ['+', ' '].into_iter().find(|&sign| flags.contains(sign)),
            zero: flags.contains('0') && !is_left && !"src".contains(kind),
            width,
            kind: Some(kind),
            ..Spec::default()
        };
        Ok(Self { spec, is_prefixed: flags.contains('#'), precision, kind })
    }

    /// The text for `m`, unless it takes a call of program code.
    fn convert(&self, heap: &Heap, m: Addr) -> Reply<Option<String>> {
        let text = match (self.kind, heap.value(m)) {
            ('s', _) => output::plain_str(heap, m, Style::Python)?,
            ('r', _) => heap.text(m, Style::Python)?,
            ('c', Value::Str(text)) if text.len() == 1 => Some(text.as_str().into()),
            ('c', _) => Some(strings::character(heap, m, Class::OverflowError)?.into()),
            ('d' | 'i' | 'u' | 'o' | 'x' | 'X', _) => {
                let prefix = if self.is_prefixed && "oxX".contains(self.kind) {
                    format!("0{}", self.kind)
                } else {
                    String::new()
                };
                return self.spec.number(&arguments::int(heap, m)?, &prefix, self.precision.unwrap_or(0)).map(Some);
            }
            (kind, _) => return fail(Class::ValueError, format!("unsupported format character '{kind}'")),
        };
        text.map(|text| self.fit(&text)).transpose()
    }

    fn fit(&self, text: &str) -> Reply<String> {
        let end = self.precision.filter(|_| self.kind != 'c').and_then(|precision| text.char_indices().nth(precision));
        self.spec.pad(end.map_or(text, |(end, _)| &text[..end]), '>')
    }
}
