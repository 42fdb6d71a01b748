//! A Commodore disk image: mounting it, listing it and reading each of its files.

use std::env;

use crate::disk::{Disk, Drive};

/// The length of an image, and where its directory starts.
struct Geometry {
    size: usize,
    directory: usize,
}

const D64: Geometry = Geometry { size: 174_848, directory: 0x16600 };
const D80: Geometry = Geometry { size: 533_248, directory: 0x44F00 };

/// A whole image is too large to mutate well, so the input is laid into a blank one, from its first
/// directory sector on. A file that can be read must have the size that the listing gave.
pub fn disk_image(input: &[u8]) {
    for geometry in [D64, D80] {
        let mut image = vec![0; geometry.directory];
        image.extend(input);
        image.resize(geometry.size, 0);
        let mut disk = Disk::open(&env::temp_dir()).unwrap().with_extra_files([("image", image)]);
        if disk.mount_image(&disk.find("image").unwrap()).is_err() {
            continue;
        }
        let entries = disk.list(Drive::Image).unwrap();
        for entry in &entries {
            assert!(!entry.name.contains(char::is_control));
            let Ok(file) = disk.find(&entry.name) else { continue };
            // A name that stands twice in a directory finds only the first of its files.
            if entries.iter().filter(|it| it.name.eq_ignore_ascii_case(&entry.name)).count() == 1 {
                assert_eq!(Some(file.size()), entry.size, "{}", entry.name);
            }
            file.preview(20).ok();
            file.read_text().ok();
        }
    }
}
