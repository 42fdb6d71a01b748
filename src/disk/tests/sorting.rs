//! The sorter against the standard library's stable sort, in memory and spilled.

use proptest::prelude::*;

use super::*;
use crate::cobol::files::Sorter;

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn records_come_back_in_stable_order(
        keys in prop::collection::vec("[ab]aaaaaaaaaa[ab]{4}", 0..300),
        key_length in 0..=15usize,
        budget in prop_oneof![1..2000usize, Just(1 << 20)],
    ) {
        let mut fixture = Fixture::new();
        let mut sorter = Sorter::new(key_length).with_budget(budget);
        let mut records: Vec<_> =
            keys.iter().enumerate().map(|(number, key)| (&key[..key_length], number.to_string())).collect();
        for (key, record) in &records {
            sorter.release(&mut fixture.open_files, key.as_bytes(), record.as_bytes()).unwrap();
        }
        sorter.finish().unwrap();
        records.sort_by_key(|&(key, _)| key);
        for (_, record) in records {
            prop_assert_eq!(sorter.next_record().unwrap(), Some(record.as_bytes()));
        }
        prop_assert_eq!(sorter.next_record().unwrap(), None);
        prop_assert_eq!(fs::read_dir(fixture.disk.root()).unwrap().count(), 0);
    }
}
