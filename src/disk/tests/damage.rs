//! Files that are damaged, of another kind, or of another version.

use proptest::prelude::*;

use super::*;

const RECORDS: [&str; 3] = ["01abc", "02def", "03ghi"];

fn kinds(length: usize) -> [FileSpec; 5] {
    [lines(length), fixed(length), variable(length), relative(length), indexed(length)]
}

#[test]
fn a_file_of_another_kind_is_refused_and_left_as_it_was() {
    let mut fixture = Fixture::new();
    for (number, made) in kinds(5).iter().enumerate() {
        fixture.write(made, "f", OpenMode::Output, &RECORDS);
        let before = fixture.bytes("f");
        // Text and raw records are any bytes at all, so each may be opened as the other.
        for (other_number, other) in
            kinds(5).iter().enumerate().filter(|&(n, _)| n != number && n.max(number) > 1)
        {
            for mode in [OpenMode::Input, OpenMode::InputOutput, OpenMode::Extend] {
                // An indexed file may be looked at as raw records, with a notice.
                let is_dump = (number, other_number, mode) == (4, 1, OpenMode::Input);
                // Records of one length may have been stored with headers.
                let is_headed = (number, other_number) == (2, 1);
                let status = fixture.try_open(other, "f", mode).1;
                assert_eq!(
                    status,
                    if is_dump || is_headed { 0 } else { 39 },
                    "{made:?} as {other:?}"
                );
            }
        }
        assert_eq!(fixture.bytes("f"), before);
    }
}

#[test]
fn another_record_length_or_key_is_named() {
    let mut fixture = Fixture::new();
    let keys = vec![RecordKey { offset: 1, length: 2, allows_duplicates: false }];
    for (made, other, expected) in [
        (fixed(5), fixed(4), "is not a sequential file with records of 4 bytes"),
        (relative(5), relative(31), "is a relative file with records of 5 bytes, but"),
        (indexed(5), indexed(6), "has records of 5 bytes, but the program's have 6"),
        (indexed(5), spec(Organization::Indexed { keys }, 5), "declares its key in bytes 2-3"),
    ] {
        fixture.write(&made, "f", OpenMode::Output, &RECORDS);
        let (file, status) = fixture.try_open(&other, "f", OpenMode::Extend);
        assert!(status == 39 && message(&file).contains(expected), "{}", message(&file));
    }
}

#[test]
fn a_cut_record_is_never_read_as_whole() {
    let mut fixture = Fixture::new();
    for (spec, status) in [(fixed(5), 4), (variable(5), 30)] {
        fixture.write(&spec, "f", OpenMode::Output, &RECORDS[..1]);
        let whole = fixture.bytes("f");
        fixture.put("f", &whole[..whole.len() - 1]);
        let mut file = fixture.open(&spec, "f", OpenMode::Input);
        assert_eq!(code(file.read(ReadDirection::Next, &mut [0; 5])), status);
    }
}

#[test]
fn the_indexed_file_of_format_1_opens_and_a_newer_one_is_left_alone() {
    const VERSION_BYTE: usize = 63;
    let mut sample = include_bytes!("../../../tests/storage/indexed-format-1.dat").to_vec();
    let keys = vec![
        RecordKey { offset: 0, length: 2, allows_duplicates: false },
        RecordKey { offset: 2, length: 3, allows_duplicates: true },
    ];
    let spec = spec(Organization::Indexed { keys }, 5);
    let mut fixture = Fixture::with(|disk| disk.with_extra_files([("built-in", &sample)]));
    assert_eq!(fixture.read(&spec, "built-in"), ["01red", "02tan", "03red"]);
    let mut file = fixture.open(&dynamic(spec.clone()), "built-in", OpenMode::InputOutput);
    let mut area = *b"00red";
    assert_eq!([file.write(&area, None), file.read_by_key(1, &mut area)].map(code), [2, 2]);
    assert_eq!([(); 3].map(|()| next(&mut file).unwrap()), ["03red", "00red", "02tan"]);
    sample[VERSION_BYTE] = 2;
    fixture.put("newer", &sample);
    for mode in [OpenMode::Input, OpenMode::InputOutput, OpenMode::Output] {
        let (file, status) = fixture.try_open(&spec, "newer", mode);
        assert!(status == 39 && message(&file).contains("newer superpet"));
    }
    assert_eq!(fixture.bytes("newer"), sample);
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(100))]

    /// A panic or a hang fails it too.
    #[test]
    fn any_damage_gives_statuses_and_reading_changes_nothing(
        kind in 0..5usize,
        changes in prop::collection::vec((any::<prop::sample::Index>(), any::<u8>()), 1..4),
        kept in prop::option::weighted(0.2, any::<prop::sample::Index>()),
    ) {
        let mut fixture = Fixture::new();
        let records: Vec<_> = (10..99).map(|number| format!("{number:<60}")).collect();
        let records: Vec<_> = records.iter().map(String::as_str).collect();
        fixture.write(&kinds(60)[kind], "f", OpenMode::Output, &records);
        let mut bytes = fixture.bytes("f");
        let telling: Vec<_> = (0..bytes.len()).filter(|&at| !b"\0 ".contains(&bytes[at])).collect();
        for (place, byte) in changes {
            bytes[*place.get(&telling)] = byte;
        }
        bytes.truncate(kept.map_or(bytes.len(), |kept| kept.index(bytes.len())));
        fixture.put("f", &bytes);
        fixture.disk.find("f").unwrap().preview(200).unwrap();
        for spec in kinds(60) {
            let (mut file, _) = fixture.try_open(&spec, "f", OpenMode::Input);
            let read = std::iter::from_fn(|| next(&mut file).ok()).take(bytes.len() + 1).count();
            prop_assert!(read <= bytes.len());
        }
        prop_assert_eq!(fixture.bytes("f"), bytes);
        let (mut file, _) = fixture.try_open(&kinds(60)[kind], "f", OpenMode::InputOutput);
        while let Ok(record) = next(&mut file) {
            if record.starts_with('5') { file.rewrite(record.as_bytes()) } else { file.delete(&[]) };
        }
    }
}
