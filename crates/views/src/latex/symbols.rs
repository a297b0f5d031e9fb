//! The characters that LaTeX can set without a package.

use unicode_normalization::UnicodeNormalization;

const GREEK: &str = "α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ϵ\\epsilon ζ\\zeta η\\eta θ\\theta ι\\iota \
    κ\\kappa λ\\lambda μ\\mu µ\\mu ν\\nu ξ\\xi οo π\\pi ρ\\rho σ\\sigma ς\\varsigma τ\\tau υ\\upsilon φ\\varphi \
    ϕ\\phi χ\\chi ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi \
    Ψ\\Psi Ω\\Omega ℓ\\ell";

const SIGNS: &str = "⊢\\vdash ⊣\\dashv ⊨\\models ↦\\mapsto →\\rightarrow ←\\leftarrow ↔\\leftrightarrow \
    ⇒\\Rightarrow ⇐\\Leftarrow ⇔\\Leftrightarrow ⇓\\Downarrow ⇑\\Uparrow ↓\\downarrow ↑\\uparrow \
    ⟶\\longrightarrow ⟹\\Longrightarrow ↪\\hookrightarrow ⟨\\langle ⟩\\rangle ⟦[\\![ ⟧]\\!] ⌈\\lceil ⌉\\rceil \
    ⌊\\lfloor ⌋\\rfloor ∈\\in ∉\\notin ∋\\ni ≠\\neq ≤\\leq ≥\\geq ≡\\equiv ≈\\approx ⊂\\subset ⊆\\subseteq \
    ⊃\\supset ⊇\\supseteq ∪\\cup ∩\\cap ⊎\\uplus ∖\\setminus ∅\\emptyset ∀\\forall ∃\\exists ¬\\neg ∧\\wedge \
    ∨\\vee ⊤\\top ⊥\\bot ⊕\\oplus ⊗\\otimes ⊙\\odot ±\\pm ×\\times ÷\\div −- ·\\cdot ∘\\circ •\\bullet ∞\\infty \
    ‖\\| ∥\\parallel …\\ldots ⋯\\cdots ⋮\\vdots ′' ⋆\\star ★\\star ◇\\diamond □\\lbrack\\rbrack ▷\\triangleright \
    ◁\\triangleleft ≪\\ll ≫\\gg ℕ\\mathbf{N} ℤ\\mathbf{Z} ₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 ₅{}_5 ₆{}_6 ₇{}_7 ₈{}_8 \
    ₉{}_9 ᵢ{}_i ⱼ{}_j ₖ{}_k ₘ{}_m ₙ{}_n ₊{}_+ ₋{}_- ⁰{}^0 ¹{}^1 ²{}^2 ³{}^3 ⁴{}^4 ⁵{}^5 ⁶{}^6 ⁷{}^7 ⁸{}^8 ⁹{}^9 ⁿ{}^n";

const TEXT: &str = "ß\\ss{} æ\\ae{} Æ\\AE{} œ\\oe{} Œ\\OE{} ø\\o{} Ø\\O{} –\\textrm{--} —\\textrm{---} \
    ‘\\textrm{`} ’\\textrm{'} “\\textrm{``} ”\\textrm{''} §\\ensuremath{\\mathsection} \u{a0}~";

/// The accents that the typewriter font has too.
const ACCENTS: &str = "\u{300}` \u{301}' \u{302}^ \u{303}~ \u{304}= \u{306}u \u{308}\" \u{30a}r \u{30c}v \u{327}c";

/// Each table lists a character and its LaTeX, then a space.
fn look_up(table: &'static str, c: char) -> Option<&'static str> {
    table.split(' ').find_map(|entry| entry.strip_prefix(c))
}

/// A Greek letter, for math mode.
pub(super) fn greek(c: char) -> Option<&'static str> {
    look_up(GREEK, c)
}

/// A Greek letter or a sign, for math mode.
pub(super) fn math(c: char) -> Option<&'static str> {
    greek(c).or_else(|| look_up(SIGNS, c))
}

/// A Latin letter outside ASCII or a mark of punctuation, for text mode.
pub(super) fn text(c: char) -> Option<String> {
    look_up(TEXT, c).map(String::from).or_else(|| match c.nfd().collect::<Vec<_>>()[..] {
        [base, accent] if base.is_ascii_alphabetic() => Some(format!("\\{}{{{base}}}", look_up(ACCENTS, accent)?)),
        _ => None,
    })
}
