//! Calls of intrinsic and user-defined functions.

use super::{
    AccessKind, Analyzer, Argument, FunctionCall, Operand, Place, ProgramId, Symbol, UserCall,
    codes,
};
use crate::cobol::data::Function;
use crate::cobol::data::functions::{Parameter, ResultKind};
use crate::cobol::diagnostic::{Diagnostic, nearest};
use crate::cobol::syntax::ast::{self, Expression, Name, ProgramKind, Reference, TrimSide};

impl Analyzer<'_> {
    /// A function may be named without the word FUNCTION, where no data has its name.
    pub(super) fn as_function_call(&self, reference: &Reference) -> Option<ast::FunctionCall> {
        let name = &reference.name.name;
        if !reference.name.qualifiers.is_empty()
            || self.is_declared(name)
            || self.model[self.program].damaged_names.contains(&name.text)
        {
            return None;
        }
        let takes_these =
            |function: Function| function.argument_counts().contains(&reference.subscripts.len());
        (self.user_function(name).is_some() || Function::named(&name.text).is_some_and(takes_these))
            .then(|| ast::FunctionCall {
                name: name.clone(),
                arguments: reference.subscripts.clone(),
                slice: reference.slice.clone(),
                span: reference.span,
            })
    }

    pub(super) fn function(&mut self, call: &ast::FunctionCall) -> Option<Operand> {
        if let Some(function) = self.user_function(&call.name) {
            return self.user_call(function, call);
        }
        let function =
            Function::named(&call.name.text).or_else(|| self.unknown_function(&call.name))?;
        let arguments: Vec<_> =
            call.arguments.iter().map(|argument| self.argument(function, argument)).collect();
        let mut arguments: Vec<_> = arguments.into_iter().collect::<Option<_>>()?;
        let has_table = arguments.iter().any(|argument| matches!(argument, Argument::Table(..)));
        if !has_table && !function.argument_counts().contains(&arguments.len()) {
            let message = format!(
                "`FUNCTION {}` takes {}, but has {}",
                function.name(),
                function.arguments_in_words(),
                arguments.len()
            );
            let help = format!("`help {}` shows how it is used.", function.name().to_lowercase());
            return self
                .report(Diagnostic::error(codes::BAD_ARGUMENTS, call.span, message).help(help));
        }
        match (function.name(), &mut arguments[..]) {
            ("TRIM", [_, Argument::One(end)]) => {
                let side = match call.arguments.last() {
                    Some(Expression::TrimSide(side, _)) => *side,
                    _ if end.as_integer() == Some(TrimSide::Leading.number()) => TrimSide::Leading,
                    _ => TrimSide::Trailing,
                };
                *end = Operand::text(side.keyword());
            }
            // A length that is known now becomes a constant, so that a clause may use it.
            ("LENGTH" | "BYTE-LENGTH" | "LENGTH-AN", [Argument::One(Operand::Place(place))])
                if place.has_fixed_size() =>
            {
                return Some(Operand::integer(place.size as i64));
            }
            _ => {}
        }
        let is_numeric = match function.result() {
            ResultKind::Integer | ResultKind::Decimal => true,
            ResultKind::Text => false,
            ResultKind::LikeArguments => arguments.iter().all(Argument::is_numeric),
        };
        let slice = match &call.slice {
            Some(slice) => Some(self.slice(slice)?),
            None => None,
        };
        let is_numeric = is_numeric && slice.is_none();
        Some(Operand::Function(Box::new(FunctionCall {
            function,
            arguments,
            slice,
            is_numeric,
            span: call.span,
        })))
    }

    fn argument(&mut self, function: Function, argument: &Expression) -> Option<Argument> {
        let is_all = |subscript: &Expression| matches!(subscript, Expression::All(_));
        match argument {
            Expression::Reference(reference) if reference.subscripts.iter().any(is_all) => {
                let item = self.item(&reference.name)?;
                let first = self.place_of(item, reference, AccessKind::Read)?;
                let tables =
                    self.model.enclosing_tables(item).into_iter().zip(&reference.subscripts);
                let dimensions = tables
                    .filter(|(_, subscript)| is_all(subscript))
                    .filter_map(|(table, _)| self.dimension(table, reference.span));
                Some(Argument::Table(Box::new(first), dimensions.collect()))
            }
            Expression::Literal(_) if function.parameter() == Parameter::Number => {
                self.number(argument).map(Argument::One)
            }
            _ => self.operand(argument).map(Argument::One),
        }
    }

    /// LENGTH OF. A table's element needs no subscript.
    pub(super) fn length_of(&mut self, reference: &Reference) -> Option<Operand> {
        let measured = match self.lookup(&reference.name)? {
            Symbol::Constant(constant) => {
                return Some(Operand::integer(constant.characters().len() as i64));
            }
            Symbol::Item(item)
                if reference.subscripts.is_empty()
                    && !self.model.enclosing_tables(item).is_empty() =>
            {
                self.model.place(item, reference.span)
            }
            _ => self.place(reference, AccessKind::Read)?,
        };
        if measured.has_fixed_size() {
            return Some(Operand::integer(measured.size as i64));
        }
        let function = Function::named("LENGTH")?;
        let arguments = vec![Argument::One(measured.into())];
        Some(Operand::Function(Box::new(FunctionCall {
            function,
            arguments,
            slice: None,
            is_numeric: true,
            span: reference.span,
        })))
    }

    fn user_function(&self, name: &Name) -> Option<ProgramId> {
        self.model
            .programs_named(&name.text)
            .find(|&id| self.model[id].kind == ProgramKind::Function)
    }

    fn user_call(&mut self, function: ProgramId, call: &ast::FunctionCall) -> Option<Operand> {
        let arguments: Vec<_> =
            call.arguments.iter().map(|argument| self.operand(argument)).collect();
        let arguments: Vec<_> = arguments.into_iter().collect::<Option<_>>()?;
        let name = self.spelling(call.name.span);
        let wanted = self.model[function].parameters.len();
        let message = match self.model[function].returning {
            None => format!(
                "`{name}` gives no result: its `PROCEDURE DIVISION` header has no `RETURNING`"
            ),
            Some(_) if arguments.len() != wanted => {
                format!("`{name}` has {wanted} after its `USING`, but is given {}", arguments.len())
            }
            Some(returning) => {
                let result =
                    self.temporary(self.model[returning].shape.clone(), self.model[returning].size);
                let result = Place { span: call.span, ..result };
                self.user_calls.push(UserCall { function, arguments, result: result.clone() });
                return match &call.slice {
                    Some(slice) => self.sliced(result, slice).map(Operand::from),
                    None => Some(result.into()),
                };
            }
        };
        self.report(Diagnostic::error(codes::BAD_ARGUMENTS, call.span, message))
    }

    fn unknown_function<T>(&mut self, name: &Name) -> Option<T> {
        let message = format!("there is no function called `{}`", self.spelling(name.span));
        let error = Diagnostic::error(codes::UNKNOWN_FUNCTION, name.span, message);
        self.report(match nearest(&name.text, Function::all().map(Function::name)) {
            Some(meant) => error.help(format!("Did you mean `{meant}`?")).fix(name.span, meant),
            None => error.help("`help function` lists those that are built in. One of your own goes in this file, or in another that is named with it."),
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;
    use crate::cobol::lower::tests::listing;

    #[test]
    fn a_fixed_length_is_known_before_the_run() {
        let sample =
            data("01 r. 05 e pic x(3) occurs 2.").doing("display function length (r) length of e.");
        assert_eq!(listing(sample), ["display 6 3"]);
    }

    #[test]
    fn the_word_function_may_be_left_out_unless_an_item_has_the_name() {
        assert_eq!(listing(data("").doing("display sqrt (4).")), ["display Function"]);
        assert_eq!(
            listing(data("01 r. 05 sqrt pic 9 occurs 4.").doing("display sqrt (4).")),
            ["display sqrt"]
        );
    }

    #[test]
    fn the_number_of_arguments_is_checked() {
        data("").doing("display function mod (1).").refused(codes::BAD_ARGUMENTS, "function mod");
    }

    #[test]
    fn a_near_function_is_suggested() {
        let help = data("")
            .doing("display function revers ('a').")
            .refused(codes::UNKNOWN_FUNCTION, "revers");
        assert_eq!(help, "Did you mean `REVERSE`?");
    }
}
