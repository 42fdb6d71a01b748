//! The statements that store values: arithmetic, MOVE, SET and INITIALIZE.

use super::expression::chain;
use super::statement::HandlerKind;
use crate::cobol::syntax::ast::{
    Arithmetic, ArithmeticForm, ArithmeticTarget, Category, CategoryValue, ChainLink, Expression,
    Initialize, Operator, Rounding, Set, SetAction, StatementKind,
};
use crate::cobol::syntax::parser::{ParseResult, Parser};

const ROUNDING_MODES: [(&str, Rounding); 7] = [
    ("NEAREST-AWAY-FROM-ZERO", Rounding::NearestAwayFromZero),
    ("NEAREST-EVEN", Rounding::NearestEven),
    ("NEAREST-TOWARD-ZERO", Rounding::NearestTowardZero),
    ("AWAY-FROM-ZERO", Rounding::AwayFromZero),
    ("TOWARD-GREATER", Rounding::TowardGreater),
    ("TOWARD-LESSER", Rounding::TowardLesser),
    ("TRUNCATION", Rounding::Truncation),
];

const CATEGORIES: [(&str, Category); 5] = [
    ("ALPHABETIC", Category::Alphabetic),
    ("ALPHANUMERIC", Category::Alphanumeric),
    ("ALPHANUMERIC-EDITED", Category::AlphanumericEdited),
    ("NUMERIC", Category::Numeric),
    ("NUMERIC-EDITED", Category::NumericEdited),
];

impl Parser<'_> {
    pub fn add(&mut self) -> ParseResult<StatementKind> {
        if self.eat_corresponding() {
            return self.corresponding_arithmetic(Operator::Add, "TO");
        }
        let mut addends = self.operands()?;
        if !self.at("GIVING") {
            if !self.eat("TO") {
                return Err(self.expected_words(&["TO", "GIVING"]));
            }
            if !self.at_operands_before_giving() {
                return self.update(Operator::Add, sum(addends));
            }
            addends.append(&mut self.operands()?);
        }
        self.giving(sum(addends))
    }

    pub fn subtract(&mut self) -> ParseResult<StatementKind> {
        if self.eat_corresponding() {
            return self.corresponding_arithmetic(Operator::Subtract, "FROM");
        }
        let subtrahends = self.operands()?;
        self.expect("FROM")?;
        if !self.at_operands_before_giving() {
            return self.update(Operator::Subtract, sum(subtrahends));
        }
        let minuend = self.operand()?;
        self.giving(chain(minuend, each(Operator::Subtract, subtrahends)))
    }

    pub fn multiply(&mut self) -> ParseResult<StatementKind> {
        let first = self.operand()?;
        self.expect("BY")?;
        if !self.at_operands_before_giving() {
            return self.update(Operator::Multiply, first);
        }
        let second = self.operand()?;
        self.giving(chain(first, each(Operator::Multiply, vec![second])))
    }

    pub fn divide(&mut self) -> ParseResult<StatementKind> {
        let first = self.operand()?;
        let is_into = self.expect_choice(&[("INTO", true), ("BY", false)])?;
        if is_into && !self.at_operands_before_giving() {
            return self.update(Operator::Divide, first);
        }
        let second = self.operand()?;
        let (dividend, divisor) = if is_into { (second, first) } else { (first, second) };
        self.expect("GIVING")?;
        let targets = self.targets()?;
        let form = if targets.len() == 1 && self.eat("REMAINDER") {
            ArithmeticForm::Remainder { dividend, divisor, remainder: self.reference()? }
        } else {
            ArithmeticForm::Giving(chain(dividend, each(Operator::Divide, vec![divisor])))
        };
        self.arithmetic(form, targets)
    }

    pub fn compute(&mut self) -> ParseResult<StatementKind> {
        let targets = self.targets()?;
        if !self.eat_any(&["=", "EQUAL", "EQUALS", "FROM"]) {
            return Err(self.expected_words(&["="]));
        }
        self.eat("TO");
        let formula = self.expression()?;
        self.arithmetic(ArithmeticForm::Giving(formula), targets)
    }

    pub fn move_statement(&mut self) -> ParseResult<StatementKind> {
        if self.eat_corresponding() {
            let source = Box::new(self.reference()?);
            self.expect("TO")?;
            return Ok(StatementKind::MoveCorresponding { source, targets: self.references()? });
        }
        let source = self.operand()?;
        self.expect("TO")?;
        Ok(StatementKind::Move { source, targets: self.references()? })
    }

    pub fn set(&mut self) -> ParseResult<StatementKind> {
        if self.at("ENVIRONMENT") {
            return Err(self.unsupported("`SET ENVIRONMENT`"));
        }
        let sets = self.one_or_more(Self::at_name, |parser| {
            let at_target = |parser: &Self| parser.at_name() && !parser.ahead(1).is("BY");
            let targets = parser.one_or_more(at_target, Self::reference)?;
            Ok(Set { targets, action: parser.set_action()? })
        });
        sets.map(StatementKind::Set)
    }

    pub fn initialize(&mut self) -> ParseResult<StatementKind> {
        let mut initialize = Initialize { targets: self.references()?, ..Initialize::default() };
        initialize.with_filler = self.eat_after("WITH", "FILLER");
        self.eat("ALL");
        initialize.to_value = self.eat_after("TO", "VALUE");
        if self.eat_after("THEN", "REPLACING") {
            let at_category = |parser: &Self| CATEGORIES.iter().any(|(word, _)| parser.at(word));
            initialize.replacing = self.one_or_more(at_category, |parser| {
                let category = parser.expect_choice(&CATEGORIES)?;
                parser.eat("DATA");
                parser.expect("BY")?;
                Ok(CategoryValue { category, value: parser.operand()? })
            })?;
        }
        initialize.to_default =
            self.eat_phrase(&["THEN", "TO", "DEFAULT"]) || self.eat_after("TO", "DEFAULT");
        Ok(StatementKind::Initialize(Box::new(initialize)))
    }

    fn set_action(&mut self) -> ParseResult<SetAction> {
        if let Some(is_up) = self.eat_choice(&[("UP", true), ("DOWN", false)]) {
            self.expect("BY")?;
            let step = self.expression()?;
            return Ok(if is_up { SetAction::UpBy(step) } else { SetAction::DownBy(step) });
        }
        self.expect("TO")?;
        if let Some(truth) = self.eat_choice(&[("TRUE", true), ("FALSE", false)]) {
            return Ok(SetAction::Truth(truth));
        }
        match self.eat_choice(&[("ON", true), ("OFF", false)]) {
            Some(is_on) => Ok(SetAction::Switch(is_on)),
            None => self.expression().map(SetAction::To),
        }
    }

    fn eat_corresponding(&mut self) -> bool {
        self.eat_any(&["CORR", "CORRESPONDING"])
    }

    fn corresponding_arithmetic(
        &mut self,
        operator: Operator,
        word: &str,
    ) -> ParseResult<StatementKind> {
        let source = self.reference()?;
        self.expect(word)?;
        let target = self.target()?;
        self.arithmetic(ArithmeticForm::Corresponding(operator, source), vec![target])
    }

    /// Whether the operands that come next are followed by GIVING, and so are not changed.
    fn at_operands_before_giving(&mut self) -> bool {
        let start = self.position;
        let unknown_names = self.unknown_names;
        let has_giving = self.operands().is_ok() && self.at("GIVING");
        self.position = start;
        self.unknown_names = unknown_names;
        has_giving
    }

    fn update(&mut self, operator: Operator, operand: Expression) -> ParseResult<StatementKind> {
        let targets = self.targets()?;
        self.arithmetic(ArithmeticForm::Update(operator, operand), targets)
    }

    fn giving(&mut self, formula: Expression) -> ParseResult<StatementKind> {
        self.expect("GIVING")?;
        let targets = self.targets()?;
        self.arithmetic(ArithmeticForm::Giving(formula), targets)
    }

    fn arithmetic(
        &mut self,
        form: ArithmeticForm,
        targets: Vec<ArithmeticTarget>,
    ) -> ParseResult<StatementKind> {
        let size_error = self.last_handlers(HandlerKind::SizeError)?;
        Ok(StatementKind::Arithmetic(Box::new(Arithmetic { form, targets, size_error })))
    }

    fn targets(&mut self) -> ParseResult<Vec<ArithmeticTarget>> {
        self.one_or_more(Self::at_name, Self::target)
    }

    fn target(&mut self) -> ParseResult<ArithmeticTarget> {
        let reference = self.reference()?;
        let rounding = self.parse_after("ROUNDED", |parser| {
            if !parser.eat("MODE") {
                return Ok(Rounding::NearestAwayFromZero);
            }
            parser.eat("IS");
            parser.expect_choice(&ROUNDING_MODES)
        })?;
        Ok(ArithmeticTarget { reference, rounding })
    }
}

/// `operands` is never empty.
fn sum(mut operands: Vec<Expression>) -> Expression {
    let first = operands.remove(0);
    chain(first, each(Operator::Add, operands))
}

fn each(operator: Operator, operands: Vec<Expression>) -> Vec<ChainLink<Expression>> {
    operands.into_iter().map(|operand| ChainLink { operator, operand }).collect()
}
