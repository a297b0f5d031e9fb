//! Rule tables: each rule's name and statement, written once.

/// One rule of a language, as the specification states it.
#[derive(Debug)]
#[non_exhaustive]
pub struct RuleInfo {
    /// The name that traces report.
    pub name: &'static str,
    /// The heading that the rule stands under.
    pub section: &'static str,
    /// The state before the step.
    pub from: &'static str,
    /// The state after it.
    pub to: &'static str,
    /// The side conditions and definitions; empty if there are none.
    pub condition: &'static str,
}

impl RuleInfo {
    #[doc(hidden)]
    pub const fn new(
        names: &[&'static str],
        section: &'static str,
        [from, to]: [&'static str; 2],
        condition: &'static str,
    ) -> Self {
        Self { name: names[names.len() - 1], section, from, to, condition }
    }

    /// The rule on one line: `from → to  where condition`.
    pub fn statement(&self) -> String {
        let Self { from, to, condition, .. } = self;
        if condition.is_empty() {
            format!("{from}  →  {to}")
        } else {
            format!("{from}  →  {to}  where {condition}")
        }
    }
}

/// The rules of a language. [`rules!`](crate::rules!) implements it.
pub trait RuleSet: Copy + 'static {
    /// Every rule, in the specification's order.
    const TABLE: &'static [RuleInfo];

    /// This rule's place in [`TABLE`](Self::TABLE).
    fn index(self) -> u8;

    /// This rule's name and statement.
    fn info(self) -> &'static RuleInfo {
        &Self::TABLE[usize::from(self.index())]
    }
}

/// Declares `enum Rule` and its table, for up to 256 rules.
///
/// Traces, `semlab rules`, coverage and LaTeX are all made from it. `as "…"` gives a rule a name that
/// is no Rust identifier.
///
/// ```
/// use semlab_core::RuleSet;
///
/// semlab_core::rules! {
///     "Expressions" {
///         ENum: "⊢n, k | s" => "k | n, s";
///     }
///     "Instructions" {
///         IDiv as "I-Div": "(/), k | n2, n1, s" => "k | n1 / n2, s", where "n2 ≠ 0";
///     }
/// }
///
/// assert_eq!(Rule::IDiv.info().name, "I-Div");
/// assert_eq!(Rule::TABLE.len(), 2);
/// ```
#[macro_export]
macro_rules! rules {
    ($($section:literal {
        $($rule:ident $(as $name:literal)?: $from:literal => $to:literal $(, where $condition:literal)?;)+
    })+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[repr(u8)]
        #[allow(missing_docs, clippy::enum_variant_names, clippy::upper_case_acronyms)]
        pub enum Rule { $($($rule,)+)+ }

        impl $crate::RuleSet for Rule {
            const TABLE: &'static [$crate::RuleInfo] = &[$($(
                $crate::RuleInfo::new(&[stringify!($rule) $(, $name)?], $section, [$from, $to], concat!($($condition)?)),
            )+)+];

            #[inline]
            fn index(self) -> u8 {
                self as u8
            }
        }
    };
}
