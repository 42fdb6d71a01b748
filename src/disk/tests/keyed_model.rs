//! Indexed and relative files against lists in memory, and their rules for sequential access.

use std::collections::BTreeMap;

use proptest::prelude::*;

use super::*;
use crate::cobol::files::KeyRelation;

/// Records are long so that a few hundred fill many chunks, and overflow the cache of a test.
const LENGTH: usize = 900;

const KEYS: [RecordKey; 3] = [
    RecordKey { offset: 0, length: 2, allows_duplicates: false },
    RecordKey { offset: 2, length: 1, allows_duplicates: true },
    RecordKey { offset: 3, length: 2, allows_duplicates: false },
];

#[derive(Clone, Debug)]
enum Action {
    Write,
    Rewrite,
    Delete,
    ReadByKey(usize),
    Start(usize, KeyRelation, usize),
    Read(ReadDirection),
    Reopen,
}

/// A key's value, and the moment at which the record got it.
type Rank = (Vec<u8>, usize);

/// The standard's rules, in the plainest way.
#[derive(Default)]
struct Model {
    /// Each record with its rank in each key.
    records: Vec<(Vec<u8>, Vec<Rank>)>,
    key: usize,
    at: Option<Rank>,
    state: State,
    moment: usize,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum State {
    #[default]
    OpenedFile,
    Started,
    Read,
    Ended(ReadDirection),
    Lost,
}

impl Model {
    /// Gives the status, and the record if one is read.
    fn apply(
        &mut self,
        keys: &[RecordKey],
        action: &Action,
        record: &[u8],
    ) -> (u8, Option<Vec<u8>>) {
        let value = |key: usize| &record[keys[key].offset..][..keys[key].length];
        let own = self.records.iter().position(|(_, ranks)| ranks[0].0 == value(0));
        match (action, own) {
            (Action::Write, Some(_)) => (22, None),
            (Action::Rewrite | Action::Delete, None) => (23, None),
            (Action::Write | Action::Rewrite, _) => (self.store(keys, own, record), None),
            (Action::Delete, Some(own)) => {
                self.records.remove(own);
                (0, None)
            }
            (&Action::ReadByKey(key), _) => match self.start(key, KeyRelation::Equal, value(key)) {
                0 => self.read(ReadDirection::Next),
                status => (status, None),
            },
            (&Action::Start(key, relation, length), _) => {
                (self.start(key, relation, &value(key)[..length.min(keys[key].length)]), None)
            }
            (&Action::Read(direction), _) => self.read(direction),
            (Action::Reopen, _) => {
                (self.key, self.state) = (0, State::OpenedFile);
                (0, None)
            }
        }
    }

    fn store(&mut self, keys: &[RecordKey], own: Option<usize>, record: &[u8]) -> u8 {
        self.moment += 1;
        let (mut status, mut ranks) = (0, Vec::new());
        for (number, key) in keys.iter().enumerate() {
            let value = record[key.offset..][..key.length].to_vec();
            let kept =
                own.map(|own| self.records[own].1[number].clone()).filter(|old| old.0 == value);
            if kept.is_none() && self.records.iter().any(|(_, ranks)| ranks[number].0 == value) {
                status = if key.allows_duplicates { 2 } else { return 22 };
            }
            ranks
                .push(kept.unwrap_or((value, if key.allows_duplicates { self.moment } else { 0 })));
        }
        own.map(|own| self.records.remove(own));
        self.records.push((record.to_vec(), ranks));
        status
    }

    fn ordered(&self) -> BTreeMap<Rank, Vec<u8>> {
        self.records
            .iter()
            .map(|(record, ranks)| (ranks[self.key].clone(), record.clone()))
            .collect()
    }

    fn start(&mut self, key: usize, relation: KeyRelation, value: &[u8]) -> u8 {
        self.key = key;
        let mut ranks = self.ordered().into_keys();
        let order = |rank: &Rank| rank.0[..value.len()].cmp(value);
        self.at = match relation {
            KeyRelation::Equal => ranks.find(|rank| order(rank).is_eq()),
            KeyRelation::Greater => ranks.find(|rank| order(rank).is_gt()),
            KeyRelation::NotLess => ranks.find(|rank| order(rank).is_ge()),
            KeyRelation::Less => ranks.rfind(|rank| order(rank).is_lt()),
            KeyRelation::NotGreater => ranks.rfind(|rank| order(rank).is_le()),
            KeyRelation::First => ranks.next(),
            KeyRelation::Last => ranks.next_back(),
        };
        self.state = if self.at.is_some() { State::Started } else { State::Lost };
        if self.at.is_some() { 0 } else { 23 }
    }

    fn read(&mut self, direction: ReadDirection) -> (u8, Option<Vec<u8>>) {
        if self.state == State::Lost || self.state == State::Ended(direction) {
            return (46, None);
        }
        let mut ordered: Vec<_> = self.ordered().into_iter().collect();
        if direction == ReadDirection::Previous {
            ordered.reverse();
        }
        let is_beyond =
            |rank, at| if direction == ReadDirection::Next { rank > at } else { rank < at };
        ordered.retain(|(rank, _)| match self.state {
            State::OpenedFile => direction == ReadDirection::Next,
            State::Started if Some(rank) == self.at.as_ref() => true,
            State::Started | State::Read => is_beyond(Some(rank.clone()), self.at.clone()),
            _ => true,
        });
        let Some((rank, record)) = ordered.first().cloned() else {
            self.state = State::Ended(direction);
            return (10, None);
        };
        let has_twin = ordered.get(1).is_some_and(|(next, _)| next.0 == rank.0);
        (self.at, self.state) = (Some(rank), State::Read);
        (if has_twin { 2 } else { 0 }, Some(record))
    }
}

fn actions(
    keys: usize,
    key_lengths: std::ops::Range<usize>,
) -> impl Strategy<Value = Vec<(Action, Vec<u8>)>> {
    use KeyRelation::*;
    let relations =
        prop::sample::select(&[Equal, Greater, NotLess, Less, NotGreater, First, Last][..]);
    let action = prop_oneof![
        20 => Just(Action::Write),
        8 => Just(Action::Rewrite),
        12 => Just(Action::Delete),
        5 => (0..keys).prop_map(Action::ReadByKey),
        8 => (0..keys, relations, key_lengths).prop_map(|(key, how, part)| Action::Start(key, how, part)),
        15 => Just(Action::Read(ReadDirection::Next)),
        10 => Just(Action::Read(ReadDirection::Previous)),
        1 => Just(Action::Reopen),
    ];
    let edge = || prop::sample::select(&[0, 1, 7, u8::MAX][..]);
    let record = (edge(), 1..30u8, edge(), any::<u8>(), edge(), 5..=LENGTH)
        .prop_map(|(a, b, c, d, e, length)| [vec![a, b, c, d, e], vec![d; length - 5]].concat());
    prop::collection::vec((action, record), 600)
}

fn agrees(organization: Organization, keys: &[RecordKey], actions: Vec<(Action, Vec<u8>)>) {
    let spec = dynamic(FileSpec { min_length: 5, ..spec(organization, LENGTH) });
    let (mut fixture, mut model) = (Fixture::new(), Model::default());
    fixture.write(&spec, "f", OpenMode::Output, &[]);
    let mut file = fixture.open(&spec, "f", OpenMode::InputOutput);
    let drain = std::iter::repeat_n((Action::Read(ReadDirection::Next), vec![0; 5]), 121);
    for (action, record) in actions.into_iter().chain([(Action::Reopen, vec![0; 5])]).chain(drain) {
        let mut area = [&record[..], &[0; LENGTH]].concat()[..LENGTH].to_vec();
        file.relative_key = u16::from_be_bytes([record[0], record[1]]).into();
        let status = match action {
            Action::Write => file.write(&record, None),
            Action::Rewrite => file.rewrite(&record),
            Action::Delete => file.delete(&area),
            Action::ReadByKey(key) => file.read_by_key(key, &mut area),
            Action::Start(key, relation, length) => file.start(relation, key, length, &area),
            Action::Read(direction) => file.read(direction, &mut area),
            Action::Reopen => {
                let status = file.close(Closing::Plain);
                file = fixture.open(&spec, "f", OpenMode::InputOutput);
                status
            }
        };
        let (expected, read) = model.apply(keys, &action, &record);
        assert_eq!(code(status), expected, "{action:?}");
        assert!(read.is_none_or(|read| read == area[..file.record_length()]), "{action:?}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..ProptestConfig::with_cases(12) })]

    #[test]
    fn an_indexed_file_agrees_with_the_model(actions in actions(3, 1..3)) {
        agrees(Organization::Indexed { keys: KEYS.into() }, &KEYS, actions);
    }

    #[test]
    fn a_relative_file_agrees_with_the_model(mut actions in actions(1, 2..3)) {
        // Numbers up to 2,333 are enough for pages to displace each other.
        actions.iter_mut().for_each(|(_, record)| record[0] = record[0].min(9));
        agrees(Organization::Relative { largest_key: u64::MAX }, &KEYS[..1], actions);
    }
}

#[test]
fn in_sequence_keys_must_rise_and_stay() {
    let mut fixture = Fixture::new();
    fixture.write(&indexed(3), "f", OpenMode::Output, &["05a"]);
    let mut file = fixture.open(&indexed(3), "f", OpenMode::Extend);
    assert_eq!([b"05b", b"04b", b"06b"].map(|record| code(file.write(record, None))), [21, 21, 0]);
    drop(file);
    let mut file = fixture.open(&indexed(3), "f", OpenMode::InputOutput);
    next(&mut file).unwrap();
    assert_eq!([file.rewrite(b"06x"), file.delete(b"05a")].map(code), [21, 43]);
    next(&mut file).unwrap();
    assert_eq!(file.delete(b"99z"), FileStatus::OK);
    drop(file);
    assert_eq!(fixture.read(&indexed(3), "f"), ["05a"]);
}

#[test]
fn record_numbers_must_fit_their_key_and_the_file() {
    let mut fixture = Fixture::new();
    let small = spec(Organization::Relative { largest_key: 1 }, 8);
    let mut file = fixture.open(&small, "f", OpenMode::Output);
    assert_eq!([(); 2].map(|()| code(file.write(b"a record", None))), [0, 24]);
    let mut file = fixture.open(&dynamic(relative(8)), "f", OpenMode::InputOutput);
    let statuses = [0, 2, 1 << 30, (1 << 30) + 1].map(|number| {
        file.relative_key = number;
        code(file.write(b"a record", None))
    });
    assert_eq!(statuses, [24, 0, 0, 24]);
    let mut file = fixture.open(&small, "f", OpenMode::Input);
    assert_eq!([(); 3].map(|()| next(&mut file).err()), [None, Some(14), Some(46)]);
}
