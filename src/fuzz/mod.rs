//! What the fuzz targets in `fuzz/` do with an input. Each function takes any bytes, and panics
//! only if it has found a bug.
//!
//! The functions are here so that they can reach private items, and so that `cargo test` can replay
//! the inputs kept in `fuzz/inputs`. No ordinary build has this module.

#![allow(clippy::unwrap_used, reason = "a panic is how a fuzz target reports a bug")]

mod data_file;
mod disk_image;
mod lesson;
#[cfg(test)]
mod mutation;
mod picture;
mod source;

pub use data_file::data_file;
pub use disk_image::disk_image;
pub use lesson::lesson;
pub use picture::picture;
pub use source::source;

#[cfg(test)]
mod tests {
    use std::fs;
    use std::panic::catch_unwind;
    use std::path::Path;

    fn replay(name: &str, target: fn(&[u8])) {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("fuzz/inputs").join(name);
        let paths: Vec<_> = fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()).collect();
        assert!(!paths.is_empty());
        for path in paths {
            let input = fs::read(&path).unwrap();
            assert!(catch_unwind(|| target(&input)).is_ok(), "{}", path.display());
        }
    }

    #[test]
    fn kept_sources_pass() {
        replay("source", super::source);
    }

    #[test]
    fn kept_pictures_pass() {
        replay("picture", super::picture);
    }

    #[test]
    fn kept_disk_images_pass() {
        replay("disk_image", super::disk_image);
    }

    #[test]
    fn kept_data_files_pass() {
        replay("data_file", super::data_file);
    }

    #[test]
    fn kept_lessons_pass() {
        replay("lesson", super::lesson);
    }
}
