//! The grammar.

use semlab_core::syntax::{self, *};
use semlab_core::{Diagnostic, Source, Span};

use crate::syntax::{Expr, Field, Function, Infix, Step, Sugar};

const LEXER: Lexer = Lexer::new(
    "break catch continue else false for function if of return throw true try undefined var while yield",
    "|| && == != < <= > >= + - * / % ! => = += -= *= /= %= ( ) { } , ; .",
);

pub(crate) fn parse(source: &Source) -> Result<Node<Expr>, Diagnostic> {
    thread_local! {
        static FLAT: Parser<Node<Expr>> = seq(true);
        static NESTED: Parser<Node<Expr>> = seq(false);
    }
    // `++` and `--` are two tokens, since only the grammar can tell whether they belong together.
    let second_sign = |offset: usize| matches!(source.text().get(offset.saturating_sub(1)..=offset), Some("++" | "--"));
    let tokens = LEXER.lex_with(source, |_, offset| Ok(second_sign(offset).then_some((Kind::Symbol, 1))))?;
    let grammar = if goes_on_after_last_semicolon(&tokens) { &NESTED } else { &FLAT };
    grammar.with(|program| syntax::parse(program, tokens))
}

/// In `var x = 1; x;; 2` and `function f() { 1 } f(); + 2`, a last `;` ends an inner sequence and what
/// encloses it goes on. Only nesting, as the grammar has it, reads those right; all else can be read flat.
fn goes_on_after_last_semicolon(tokens: &[Token]) -> bool {
    let closes = |token: &Token| [")", "}", ",", "else", "catch"].iter().any(|closer| token.is(closer));
    (1..tokens.len()).any(|next| tokens[next - 1].is(";") && !closes(&tokens[next]) && !begins_item(&tokens[next..]))
}

fn begins_item(tokens: &[Token]) -> bool {
    tokens.first().is_some_and(|first| match first.kind {
        Kind::Symbol => ["(", "{", "-", "!"].iter().any(|symbol| first.is(symbol)) || is_doubled(tokens, "+"),
        _ => !["else", "catch", "of"].iter().any(|keyword| first.is(keyword)),
    })
}

fn is_doubled(tokens: &[Token], sign: &str) -> bool {
    matches!(tokens, [a, b, ..] if a.is(sign) && b.is(sign) && a.span.end() == b.span.start())
}

fn seq(flat: bool) -> Parser<Node<Expr>> {
    recursive(|seq| {
        let item = recursive(|item| self::item(&seq, &item, flat));
        let declaration = lookahead(move |_| flat).ignore_then(var(&item).or(function(&seq))).silent();
        let declared_item = declaration.located().repeated().collect::<Vec<_>>().then(item.located());
        let separator = sym(";").then(lookahead(begins_item));
        let items = declared_item.separated_by(separator).at_least(1).collect();
        items.then_ignore(sym(";").or_not()).map(nest)
    })
}

type Located<T> = (T, Span);
type DeclaredItem = (Vec<Located<Partial<Expr>>>, Located<Node<Expr>>);

/// Groups a sequence to the left, where each declaration takes all that follows it.
fn nest(items: Vec<DeclaredItem>) -> Node<Expr> {
    let sequence = |reversed: &mut Vec<Located<Node<Expr>>>| {
        let join = |(a, first): Located<_>, (b, last)| (Node::new(Expr::Seq(a, b), first.to(last)), first.to(last));
        reversed.drain(..).rev().reduce(join).expect("a sequence has an item")
    };
    let mut reversed = Vec::new();
    for (declarations, item) in items.into_iter().rev() {
        reversed.push(item);
        for (declaration, start) in declarations.into_iter().rev() {
            let (rest, end) = sequence(&mut reversed);
            reversed.push((declaration.complete(rest, start.to(end)), start.to(end)));
        }
    }
    sequence(&mut reversed).0
}

fn item(seq: &Parser<Node<Expr>>, item: &Parser<Node<Expr>>, flat: bool) -> Parser<Node<Expr>> {
    let opening = opening(seq, item);
    let primary = choice((
        completed(opening.clone(), item),
        literal().node(),
        seq.clone().between("(", ")"),
        seq.clone().between("{", "}"),
        completed(function(seq), seq),
        sym("var").refused(|span| {
            Diagnostic::error(span, "expected an operand, found the keyword `var`")
                .help("a `var` needs brackets to be an operand")
        }),
    ));
    let postfix = suffixed(primary, suffix(seq), |e, suffix, span| suffix.complete(e, span));
    let stepped = step().then(name()).map(|(step, x)| Expr::Sugar(Sugar::Pre(step, x))).node();
    let is_decrement =
        |tokens: &[Token]| is_doubled(tokens, "-") && tokens.get(2).is_some_and(|x| x.kind == Kind::Name);
    let sign = choice((
        lookahead(move |tokens| !is_decrement(tokens))
            .then(sym("-"))
            .map(|_| Partial::new(|e| Expr::Sugar(Sugar::Neg(e)))),
        sym("!").map(|_| Partial::new(|e| Expr::Sugar(Sugar::Not(e)))),
    ));
    let unary = prefixed(sign, stepped.or(postfix).called("an expression"), Partial::complete);
    let table = Infix::TABLE.map(|(op, symbol, level)| Operator::left(level, symbol, op));
    let or = operators(unary, table, |op, a, b, span| Node::new(op.apply(a, b), span));
    let misplaced_assignment = sym("=").refused(|span| {
        Diagnostic::error(span, "expected an operator, found `=`")
            .help("only a name can be assigned to, and an assignment needs brackets to be an operand; `==` compares")
    });

    let not_var = lookahead(|tokens| !tokens.first().is_some_and(|token| token.is("var")));
    let or = not_var.ignore_then(or).then_ignore(misplaced_assignment.or(empty()));
    // Reading the openings here too, and not only as operands, keeps a long chain of them flat.
    let opening = lookahead(move |_| flat).ignore_then(opening);
    prefixed(assignment().or(opening), completed(var(item), seq).silent().or(or), Partial::complete)
}

fn literal() -> Parser<Expr> {
    choice((
        name()
            .then(step().or_not())
            .map(|(x, step)| step.map_or(Expr::Id(x), |step| Expr::Sugar(Sugar::Post(x, step)))),
        number().map(Expr::Num),
        sym("true").map(|_| Expr::Bool(true)),
        sym("false").map(|_| Expr::Bool(false)),
        sym("undefined").map(|_| Expr::Undefined),
        sym("break").map(|_| Expr::Break),
        sym("continue").map(|_| Expr::Continue),
    ))
    .boxed()
}

fn step() -> Parser<Step> {
    let doubled = |sign| lookahead(move |tokens| is_doubled(tokens, sign)).then(sym(sign)).then(sym(sign));
    doubled("+").to(Step::Up).or(doubled("-").to(Step::Down)).boxed()
}

fn assignment() -> Parser<Partial<Expr>> {
    let update = choice(Infix::UPDATES.map(|(op, symbol)| sym(symbol).to(op)));
    name()
        .then(sym("=").to(None).or(update.map(Some)).silent())
        .map(|(x, update)| match update {
            None => Partial::new(move |e| Expr::Assign(x, e)),
            Some(op) => Partial::new(move |e| Expr::Sugar(Sugar::Update(x, op, e))),
        })
        .boxed()
}

fn var(item: &Parser<Node<Expr>>) -> Parser<Partial<Expr>> {
    let head = name().between("var", "=").then(item.clone()).then_ignore(sym(";"));
    head.map(|(x, a)| Partial::new(move |b| Expr::Var(x, a, b))).boxed()
}

fn function(seq: &Parser<Node<Expr>>) -> Parser<Partial<Expr>> {
    let stray_semicolon = sym(";").refused(|span| {
        Diagnostic::error(span, "expected an expression, found `;`")
            .help("the `}` of a `function` is followed directly by the code that uses it, with no `;`")
    });
    let parts = sym("function").ignore_then(star()).then(name()).then(parameters()).then(seq.clone().between("{", "}"));
    let function = parts.checked(|(((is_generator, f), params), body), span| {
        let function = Node::new(Function::new(is_generator, params, body), span);
        Ok(Partial::new(move |rest| Expr::Sugar(Sugar::Function(f, function, rest))))
    });
    function.then_ignore(stray_semicolon.or(empty())).boxed()
}

fn star() -> Parser<bool> {
    sym("*").silent().or_not().map(|star| star.is_some()).boxed()
}

/// All of a form but the item that it ends with.
fn opening(seq: &Parser<Node<Expr>>, item: &Parser<Node<Expr>>) -> Parser<Partial<Expr>> {
    let arrow = arrow_parameters().then(star()).map(|(params, is_generator)| {
        Partial::spanned(move |body, span| Expr::Fun(Node::new(Function::new(is_generator, params, body), span)))
    });
    let condition = seq.clone().between("(", ")");
    let branch = seq.clone().then_ignore(sym("else").hint("every `if` needs an `else`"));
    let iteration = name().then_ignore(sym("of")).then(seq.clone()).between("(", ")");
    let guarded =
        item.clone().then_ignore(sym("catch").hint("the body of a `try` is one item: put `{ }` round several"));
    let guarded = guarded.then(name().between("(", ")"));
    choice((
        arrow.boxed(),
        sym("if").ignore_then(condition.clone()).then(branch).map(|(c, a)| Partial::new(|b| Expr::If(c, a, b))).boxed(),
        sym("while").ignore_then(condition).map(|c| Partial::new(|b| Expr::While(c, b))).boxed(),
        sym("for")
            .ignore_then(iteration)
            .map(|(x, a)| Partial::new(move |b| Expr::Sugar(Sugar::ForOf(x, a, b))))
            .boxed(),
        sym("try").ignore_then(guarded).map(|(a, x)| Partial::new(move |b| Expr::Try(a, x, b))).boxed(),
        sym("return").map(|_| Partial::new(Expr::Return)).boxed(),
        sym("throw").map(|_| Partial::new(Expr::Throw)).boxed(),
        sym("yield").map(|_| Partial::new(Expr::Yield)).boxed(),
    ))
    .boxed()
}

fn suffix(seq: &Parser<Node<Expr>>) -> Parser<Partial<Expr>> {
    let next = sym("next").ignore_then(seq.clone().or_not().between("(", ")"));
    let field = sym("value").to(Field::Value).or(sym("done").to(Field::Done));
    let member = choice((
        field.map(|field| Partial::new(move |e| Expr::Field(e, field))),
        next.map(|arg| Partial::new(|e| Expr::Next(e, arg))),
    ));
    let call = seq.clone().commas().between("(", ")").map(|args| Partial::new(|f| Expr::App(f, args.into())));
    call.or(sym(".").ignore_then(member)).boxed()
}
