//! Tests of `data`. The properties have a fixed seed, and are held against `model`, which shares
//! no code with what it checks.

mod arithmetic;
mod editing;
mod functions;
mod model;
mod moves;
mod pictures;
mod text;

use proptest::test_runner::{Config, RngSeed};

use super::{Clauses, Decimal, Picture, Shape, SizedShape, Symbols};
use crate::cobol::dialect::Dialect;

fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(1981), failure_persistence: None, ..Config::default() }
}

fn number(text: &str) -> Decimal {
    Decimal::parse(text).unwrap()
}

#[derive(Clone, Debug)]
struct Item {
    shape: Shape,
    bytes: Vec<u8>,
}

impl Item {
    fn new(picture: &str) -> Self {
        Self::with(picture, Clauses::default())
    }

    fn with(picture: &str, clauses: Clauses) -> Self {
        let parsed = Picture::parse(picture, Symbols::default());
        let SizedShape { shape, size } =
            SizedShape::of(&parsed.unwrap_or_else(|why| panic!("{picture}: {why}")), clauses);
        Self { shape, bytes: vec![b'#'; size] }
    }

    fn holding(mut self, value: &str) -> Self {
        self.shape.store(&number(value), &mut self.bytes, Dialect::Standard);
        self
    }

    fn text(&self) -> &str {
        str::from_utf8(&self.bytes).unwrap()
    }
}
