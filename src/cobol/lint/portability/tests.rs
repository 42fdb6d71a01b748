//! Tests of the table.

#[test]
fn no_code_has_two_rows() {
    let codes = super::codes();
    assert_eq!(codes.iter().collect::<std::collections::HashSet<_>>().len(), codes.len());
}
