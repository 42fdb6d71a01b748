//! Finding copybooks and subprograms.

use super::*;
use crate::cobol::host::Library;
use crate::cobol::span::SourceFile;

fn shown(found: Result<Option<SourceFile>, String>) -> String {
    found.map_or_else(|why| why, |file| file.map_or("none".into(), |file| file.text))
}

#[test]
fn a_copybook_is_beside_the_caller_or_in_an_include_folder_or_on_the_disk() {
    let fixture = Fixture::new();
    for name in ["app/a.cpy", "../lib/A.CPY", "../lib/B.CPY", "../lib/Old/b.cpy", "b.cpy", "c"] {
        fixture.put(name, name);
    }
    fixture.put("app/b.cob", "the program itself");
    let library = fixture.disk.library(&[fixture.path("../lib")]);
    let copy = |name, of| shown(library.copybook(name, of, "app/b.cob"));
    assert_eq!(copy("A", None), "app/a.cpy");
    assert_eq!(copy("b", None), "../lib/B.CPY");
    assert_eq!(copy("B", Some("OLD")), "../lib/Old/b.cpy");
    assert_eq!(copy("C", Some("SYSLIB")), "c");
    assert_eq!(copy("../b.cpy", None), "b.cpy");
    assert_eq!(copy("C:\\BOOKS\\A.CPY", None), "app/a.cpy");
    assert_eq!(copy("d", None), "none");
}

#[test]
fn nothing_is_copied_from_outside_the_folders() {
    let fixture = Fixture::new();
    fixture.put("../secret.cpy", "private");
    let copy = |disk: &Disk, name, of| shown(disk.library(&[]).copybook(name, of, "pay.cob"));
    assert_eq!(copy(&fixture.disk, "../secret", None), "`../secret` leads off the disk");
    assert_eq!(copy(&fixture.disk, "secret", Some("..")), "`../secret` leads off the disk");
    assert_eq!(copy(&fixture.disk.clone().with_host_files(), "../secret", None), "private");
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("../secret.cpy", fixture.path("link.cpy")).unwrap();
        assert_eq!(
            copy(&fixture.disk, "link", None),
            "`link.cpy` is a link that leads off the disk"
        );
    }
}

#[test]
fn a_subprogram_is_an_unsaved_text_or_a_file_that_holds_a_program() {
    let fixture = Fixture::new();
    fixture.put("tax.cob", "saved");
    fixture.put("data", "1234\n");
    fixture.put("bare", "program-id. bare.\n");
    fixture.put("scan.cbl", "%PDF-1.4");
    let unsaved = vec![SourceFile::new("tax.cob", "edited"), SourceFile::new("new.cob", "new")];
    let library = fixture.disk.library(&[]).with_unsaved(unsaved);
    let call = |name| shown(library.subprogram(name, "pay.cob"));
    assert_eq!(["TAX", "NEW", "DATA"].map(call), ["edited", "new", "none"]);
    assert_eq!(call("BARE"), "program-id. bare.\n");
    assert!(call("SCAN").starts_with("`scan.cbl` is a PDF"));
}
