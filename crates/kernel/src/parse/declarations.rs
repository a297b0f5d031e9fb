//! The top level of a file, and the members of a class.

use semlab_core::syntax::*;
use semlab_core::{Diagnostic, Name, name};

use super::expressions::arguments;
use super::functions::{self, modifiers};
use super::literals::operator_name;
use super::{Parts, ahead, function_type, many, member_name, one_or_more, refuse_at, refuse_when, when, word};
use crate::syntax::dart::*;

/// `initial_value` reads an expression of an initializer list.
pub(super) fn file(parts: &Parts, initial_value: &Parser<Node<Expr>>) -> Parser<Vec<Declaration>> {
    let member = member(parts, initial_value);
    let led_by = |word| move |tokens: &[Token]| ahead::starts(tokens, word) && ahead::modifier(tokens);
    let directive =
        |word| move |tokens: &[Token]| matches!(tokens, [first, next, ..] if first.is(word) && next.kind == Kind::Text);
    let mixin =
        move |tokens: &[Token]| led_by("mixin")(tokens) || ahead::after_name(tokens).is_some_and(led_by("mixin"));
    let extension = move |tokens: &[Token]| {
        led_by("extension")(tokens) || ahead::after(tokens, "extension").is_some_and(ahead::angles)
    };
    let declaration = choice((
        when(directive("import"), import()),
        refuse_when(directive("export"), "`export` directives"),
        refuse_when(move |tokens| directive("part")(tokens) || led_by("part")(tokens), "`part` directives"),
        refuse_when(mixin, "mixins"),
        refuse_when(extension, "extensions"),
        when(led_by("typedef"), typedef(parts)),
        enumeration(),
        class(parts, member.clone()),
        member.map(Declaration::Member).boxed(),
    ));
    let library = sym("library").then(name().separated_by(sym("."))).then(sym(";")).silent();
    library.or_not().ignore_then(many(declaration.called("a declaration"))).boxed()
}

fn import() -> Parser<Declaration> {
    let uri = token("a string", |token| {
        Some((token.text.as_str().trim_start_matches('r').trim_matches(['\'', '"']).to_owned(), token.span))
    });
    let names = || one_or_more(name());
    let filter =
        sym("show").ignore_then(names()).map(Filter::Show).or(sym("hide").ignore_then(names()).map(Filter::Hide));
    let import = uri.then(sym("as").ignore_then(word()).or_not()).then(many(filter)).between("import", ";");
    import.map(|((uri, prefix), filters)| Declaration::Import(Import { uri, prefix, filters })).boxed()
}

fn typedef(parts: &Parts) -> Parser<Declaration> {
    let types = &parts.types;
    let signature = parts.params.clone().located().map(|(_, span)| function_type(span));
    let meaning = sym("=").ignore_then(types.any.clone()).or(signature);
    let typedef = types.annotation.clone().ignore_then(word()).then(types.parameters.clone()).then(meaning);
    let declare = |((name, type_params), meaning): ((Word, _), _)| {
        Declaration::Typedef(name, Node::new(Alias { type_params, meaning }, name.1))
    };
    typedef.between("typedef", ";").map(declare).boxed()
}

fn enumeration() -> Parser<Declaration> {
    let enhanced = |tokens: &[Token]| {
        ahead::starts_any(tokens, &["(", ".", "<", "with", "implements"])
            || ahead::after(tokens, ";").is_some_and(|rest| !ahead::starts(rest, "}"))
    };
    let plain = move || refuse_when(enhanced, "enums with members").or(empty());
    let values = listed(word()).then_ignore(plain()).then_ignore(sym(";").silent().or_not()).between("{", "}");
    sym("enum").ignore_then(word()).then_ignore(plain()).then(values).map(|(e, xs)| Declaration::Enum(e, xs)).boxed()
}

fn class(parts: &Parts, member: Parser<Member>) -> Parser<Declaration> {
    let ty = || parts.types.any.clone();
    let no_mixin = refuse_when(|tokens| ahead::starts_any(tokens, &["with", "="]), "mixins").or(empty());
    let supertypes = sym("extends").ignore_then(ty()).or_not().then_ignore(no_mixin);
    let supertypes = supertypes.then(sym("implements").ignore_then(one_or_more(ty())).or_not()).boxed();
    let head = modifiers(&["abstract", "base", "final", "interface", "sealed"]).then_ignore(sym("class"));
    let head = head.then(word()).then(parts.types.parameters.clone()).boxed();
    let members = many(member.called("a member")).between("{", "}");
    head.then(supertypes)
        .then(members)
        .map(|((((modifiers, name), type_params), (extends, implements)), mut members)| {
            members.iter_mut().for_each(|member| recognise_constructor(member, name.0));
            let (is_abstract, implements) = (modifiers.is_abstract, implements.unwrap_or_default());
            Declaration::Class(Class { name, is_abstract, type_params, extends, implements, members })
        })
        .boxed()
}

/// The unnamed constructor is written like a method.
fn recognise_constructor(member: &mut Member, class: Name) {
    if let Member::Procedure(procedure) = member
        && procedure.role == Role::Method
        && procedure.name.0 == class
    {
        (procedure.role, procedure.name.0) = (Role::Constructor(class), name!("new"));
    }
}

fn member(parts: &Parts, initial_value: &Parser<Node<Expr>>) -> Parser<Member> {
    const MODIFIERS: &[&str] = &["static", "abstract", "covariant", "factory", "late", "final", "const", "var"];
    let head = modifiers(MODIFIERS).then(parts.types.annotation.clone()).boxed();
    let procedure = head.clone().then(procedure(parts, initial_value)).map(|((modifiers, returns), mut procedure)| {
        (procedure.modifiers, procedure.function.returns) = (modifiers, returns);
        Member::Procedure(procedure)
    });
    let external = when(ahead::modifier, refuse_at("external", "`external` declarations"));
    let fields = functions::variables(head, parts).then_ignore(sym(";")).map(Member::Fields);
    // Only a field's name is followed by one of these, so a procedure with a mistake is not read again as one.
    let is_field = |tokens: &[Token]| {
        let mut rest = tokens;
        while ahead::starts_any(rest, MODIFIERS) && ahead::modifier(rest) {
            rest = &rest[1..];
        }
        let named = |tokens| ahead::after_name(tokens).is_some_and(|rest| ahead::starts_any(rest, &["=", ",", ";"]));
        named(rest) || ahead::after_type(rest).is_some_and(named)
    };
    choice((external, when(is_field, fields), procedure.boxed())).boxed()
}

/// All of a procedure after its modifiers and its return type.
fn procedure(parts: &Parts, initial_value: &Parser<Node<Expr>>) -> Parser<Procedure> {
    let with_role = |role| move |name| (role, name);
    let dotted = name().then_ignore(sym(".").silent()).then(member_name());
    let name = choice((
        sym("set").ignore_then(word()).map(with_role(Role::Setter)).boxed(),
        when(
            |tokens| ahead::after(tokens, "operator").is_some_and(|rest| !ahead::angles(rest)),
            sym("operator").ignore_then(operator_name().located()).map(with_role(Role::Operator)),
        ),
        dotted.map(|(class, name)| (Role::Constructor(class), name)).boxed(),
        word().map(with_role(Role::Method)).boxed(),
    ));
    let getter = sym("get").ignore_then(word()).map(|name| (((Role::Getter, name), Vec::new()), Vec::new()));
    let signature = getter.or(name.then(parts.types.parameters.clone()).then(parts.params.clone())).called("a name");

    let initializers = sym(":").silent().ignore_then(one_or_more(initializer(parts, initial_value))).or_not();
    let body = choice((
        functions::body(parts, sym(";").ignored().boxed()).map(|body| (Some(body), None)).boxed(),
        sym(";").map(|_| (None, None)).boxed(),
        parts.expr.clone().between("=", ";").map(|target| (None, Some(target))).silent(),
    ));
    signature.then(initializers).then(body).checked(|((signature, initializers), (body, redirect)), _| {
        let (((role, (mut name, span)), type_params), params) = signature;
        check_parameters(role, name, &params).map_err(|message| Diagnostic::error(span, message))?;
        if role == Role::Operator && name == name!("-") && params.is_empty() {
            name = name!("unary-");
        }
        let (modifiers, initializers) = (Modifiers::default(), initializers.unwrap_or_default());
        let function = Function { returns: None, type_params, params, body };
        Ok(Procedure { modifiers, role, name: (name, span), function, initializers, redirect })
    })
}

fn check_parameters(role: Role, name: Name, params: &[Param]) -> Result<(), String> {
    let wanted = match (role, name.as_str()) {
        (Role::Operator, "~") => 0,
        (Role::Operator, "-") => params.len().min(1),
        (Role::Operator, "[]=") => 2,
        (Role::Operator | Role::Setter, _) => 1,
        _ => return Ok(()),
    };
    let fits = params.len() == wanted && params.iter().all(|param| param.passing == Passing::Required);
    let wanted = semlab_core::text::counted(wanted, "required parameter");
    if fits { Ok(()) } else { Err(format!("`{name}` must have exactly {wanted}")) }
}

fn initializer(parts: &Parts, initial_value: &Parser<Node<Expr>>) -> Parser<Node<Initializer>> {
    let constructor = sym(".").ignore_then(member_name()).or_not().map(|name| name.map_or(name!("new"), |name| name.0));
    let call = constructor.then(arguments(parts)).boxed();
    let field = sym("this").then(sym(".")).or_not().ignore_then(word()).then_ignore(sym("="));
    choice((
        field.then(initial_value.clone()).map(|(field, value)| Initializer::Field(field, value)).boxed(),
        sym("super").ignore_then(call.clone()).map(|(name, args)| Initializer::Super(name, args)).boxed(),
        sym("this").ignore_then(call).map(|(name, args)| Initializer::Redirect(name, args)).boxed(),
        sym("assert").ignore_then(arguments(parts)).map(Initializer::Assert).boxed(),
    ))
    .node()
    .called("an initializer")
}
