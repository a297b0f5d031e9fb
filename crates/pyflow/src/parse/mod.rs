//! Reading `.pyf`: a line at a time, gathering lines into bodies and checking that each is well formed.

mod grammar;
mod tokens;

use rustc_hash::FxHashMap;
use semlab_core::state::Shared;
use semlab_core::syntax::{self, Kind, MAX_NESTING, Parser, Token, distinct, too_deep};
use semlab_core::{Diagnostic, Findings, Name, Source, Span, name};

use self::grammar::{LINE_END, Line, Located, Prefix};
use crate::syntax::{Body, Builder, Clause, Directive, Expr, Label, Target, Var};

/// The top level of the program. A syntax error ends the reading; faults of form go to `findings`.
pub(crate) fn parse(source: &Source, findings: &mut Findings) -> Result<Body, Diagnostic> {
    let tokens = tokens::tokens(source)?;
    let mut reader = Reader { body: OpenBody::new(name!("*main"), &[]), enclosing: Vec::new(), faults: Vec::new() };
    for line in tokens.chunk_by(|a, b| !source.text()[a.span.end()..b.span.start()].contains('\n')) {
        let span = line[0].span.to(line[line.len() - 1].span);
        reader.read(parse_line(source, line, span)?, span)?;
    }
    let Reader { mut body, enclosing, mut faults } = reader;
    if let Some(unclosed) = enclosing.last() {
        let error = Diagnostic::error(unclosed.span, "this body is never closed");
        return Err(error.help("end it with a `}` on a line of its own").incomplete());
    }
    faults.extend(body.check());
    faults.sort_by_key(|fault| fault.span().map(Span::start));
    faults.into_iter().for_each(|fault| findings.add(fault));
    let end = source.text().trim_end().len();
    Ok(body.builder.finish(Span::new(end, end)))
}

fn parse_line(source: &Source, line: &[Token], span: Span) -> Result<Line, Diagnostic> {
    thread_local!(static LINE: Parser<Line> = grammar::line());
    if let Some(error) = tokens::stray(source, line) {
        return Err(error);
    }
    let end = Token { kind: Kind::Symbol, text: name!(LINE_END), span: Span::new(span.end(), span.end()) };
    LINE.with(|parser| syntax::parse(parser, [line, &[end]].concat()))
}

struct Reader {
    body: OpenBody,
    enclosing: Vec<OpenDef>,
    faults: Vec<Diagnostic>,
}

/// A `def` clause that waits for its `}`, and the body that it belongs to.
struct OpenDef {
    outer: OpenBody,
    handler: Option<Label>,
    target: Target,
    span: Span,
}

impl Reader {
    fn read(&mut self, line: Line, span: Span) -> Result<(), Diagnostic> {
        match line {
            Line::Clause(prefix, directive) => {
                let clause = Clause { handler: self.body.prefix(prefix), directive: directive(&mut self.body), span };
                self.body.builder.push(clause);
            }
            Line::Open(..) if self.enclosing.len() == MAX_NESTING => return Err(too_deep(span, MAX_NESTING)),
            Line::Open(prefix, target, name, parameters) => {
                let mut outer = std::mem::replace(&mut self.body, OpenBody::new(name, &parameters));
                let (handler, target) = (outer.prefix(prefix), target(&mut outer));
                self.enclosing.push(OpenDef { outer, handler, target, span });
            }
            Line::Close => {
                let def = self.enclosing.pop().ok_or_else(|| Diagnostic::error(span, "this `}` closes no body"))?;
                let mut inner = std::mem::replace(&mut self.body, def.outer);
                self.faults.extend(inner.check());
                let inner = Shared::new(inner.builder.finish_within(&mut self.body.builder, span));
                let directive = Directive::Assign(def.target, Expr::Def(inner));
                self.body.builder.push(Clause { handler: def.handler, directive, span: def.span });
            }
        }
        Ok(())
    }
}

/// A body that is being read.
struct OpenBody {
    builder: Builder,
    labels: FxHashMap<Name, Label>,
    /// Where each label was given to a clause.
    placed: FxHashMap<Name, Span>,
    destinations: Vec<Located>,
    handlers: Vec<Located>,
    faults: Vec<Diagnostic>,
}

impl OpenBody {
    fn new(name: Name, parameters: &[Located]) -> Self {
        let builder = Builder::new(name, parameters.iter().map(|&(x, _)| x));
        let faults = distinct("parameter", parameters.iter().copied()).err().into_iter().collect();
        let (labels, placed, destinations, handlers) = Default::default();
        Self { builder, labels, placed, destinations, handlers, faults }
    }

    fn var(&mut self, x: Name) -> Var {
        self.builder.var(x)
    }

    fn vars(&mut self, xs: Vec<Name>) -> Box<[Var]> {
        xs.into_iter().map(|x| self.var(x)).collect()
    }

    fn attribute(&mut self, (a, span): Located) -> Name {
        if a == name!("*value") || a == name!("*class") {
            let error = Diagnostic::error(span, format!("the attribute `{a}` belongs to the machine"));
            self.faults.push(error.help("a program can neither read nor write it; `x.__class__` gives the class"));
        }
        a
    }

    fn label(&mut self, name: Name) -> Label {
        *self.labels.entry(name).or_insert_with(|| self.builder.label(name, None))
    }

    fn destination(&mut self, label: Located) -> Label {
        self.destinations.push(label);
        self.label(label.0)
    }

    /// Gives the next clause its label, and returns its handler.
    fn prefix(&mut self, Prefix { label, handler }: Prefix) -> Option<Label> {
        if let Some((name, span)) = label {
            if let Some(&first) = self.placed.get(&name) {
                let error = Diagnostic::error(span, format!("the label `{name}` is already used in this body"));
                self.faults.push(error.label(first, "first used here"));
            } else {
                self.placed.insert(name, span);
                let label = self.label(name);
                self.builder.place(label);
            }
        }
        self.handlers.extend(handler);
        handler.map(|handler| self.destination(handler))
    }

    /// The faults of the finished body.
    fn check(&mut self) -> Vec<Diagnostic> {
        for &(name, span) in self.destinations.iter().filter(|(name, _)| !self.placed.contains_key(name)) {
            let error = Diagnostic::error(span, format!("no clause of this body has the label `{name}`"));
            self.faults.push(error.help("each body has labels of its own, and so has the top level"));
        }
        for &(name, span) in &self.handlers {
            if let Some(clause) = self.builder.labelled(self.labels[&name])
                && !matches!(clause.directive, Directive::Catch(_))
            {
                let error = Diagnostic::error(span, format!("the handler `{name}` is not a `catch` clause"));
                self.faults.push(error.label(clause.span, "this clause has the label"));
            }
        }
        std::mem::take(&mut self.faults)
    }
}
