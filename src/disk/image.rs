//! Commodore disk images: D64 of the 4040 and 1541, D80 of the 8050, and D82 of the 8250.
//!
//! An image is the disk's sectors in order, with no header, so its size tells the model. The
//! directory and each file are chains of sectors: the first two bytes of a sector give the track
//! and sector of the next, and track 0 ends the chain. Images are only read, and a relative file is
//! read as its plain bytes.

use std::ops::Range;

const SECTOR: usize = 256;
const ENTRY: usize = 32;
const NAME_PADDING: u8 = 0xA0;

/// The bytes at the start of a sector that link it to the next.
const LINK: usize = 2;

/// The fields of a directory entry.
const ENTRY_TYPE: usize = 2;
const ENTRY_START: usize = 3;
const ENTRY_NAME: Range<usize> = 5..21;
const ENTRY_BLOCKS: usize = 30;
/// The bits of the type that are zero in an entry that is not in use.
const TYPE_MASK: u8 = 0b111;

const MODELS: [DriveModel; 4] = [
    // D64, of 35 tracks and of 40.
    DriveModel {
        zones: &[zone(17, 21), zone(7, 19), zone(6, 18), zone(5, 17)],
        sides: 1,
        directory_track: 18,
    },
    DriveModel {
        zones: &[zone(17, 21), zone(7, 19), zone(6, 18), zone(10, 17)],
        sides: 1,
        directory_track: 18,
    },
    // D80 and D82.
    DriveModel { zones: ZONES_OF_8050, sides: 1, directory_track: 39 },
    DriveModel { zones: ZONES_OF_8050, sides: 2, directory_track: 39 },
];

const ZONES_OF_8050: &[Zone] = &[zone(39, 29), zone(14, 27), zone(11, 25), zone(13, 23)];

#[derive(Debug)]
pub(super) struct Image {
    bytes: Vec<u8>,
    model: DriveModel,
    files: Vec<ImageFile>,
}

#[derive(Debug)]
pub(super) struct ImageFile {
    pub name: String,
    start: SectorAddress,
    blocks: u16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ImageFault {
    #[error("it has {0} bytes, but a D64 image has 174848, a D80 533248 and a D82 1066496")]
    WrongSize(usize),
    #[error("the image is damaged: a chain of sectors loops at track {0}, sector {1}")]
    Loop(u8, u8),
    #[error("the image is damaged: a chain leads to track {0}, sector {1}, which does not exist")]
    NoSuchSector(u8, u8),
}

#[derive(Clone, Copy, Debug)]
struct SectorAddress {
    /// From 1.
    track: u8,
    /// From 0.
    sector: u8,
}

#[derive(Clone, Copy, Debug)]
struct DriveModel {
    /// Of one side. The tracks of the second are numbered on from those of the first.
    zones: &'static [Zone],
    sides: usize,
    /// The directory starts in sector 1 of this track.
    directory_track: u8,
}

/// Neighbouring tracks that have the same number of sectors. Outer tracks have more.
#[derive(Debug)]
struct Zone {
    tracks: usize,
    sectors: usize,
}

const fn zone(tracks: usize, sectors: usize) -> Zone {
    Zone { tracks, sectors }
}

impl SectorAddress {
    fn at_start_of(bytes: &[u8]) -> Self {
        Self { track: bytes[0], sector: bytes[1] }
    }
}

impl Image {
    pub fn new(bytes: Vec<u8>) -> Result<Self, ImageFault> {
        // Some tools add a byte for each sector, with the error that reading it gave.
        let fits = |model: &DriveModel| {
            [SECTOR, SECTOR + 1].map(|size| size * model.sectors()).contains(&bytes.len())
        };
        let model = MODELS.into_iter().find(fits).ok_or(ImageFault::WrongSize(bytes.len()))?;
        let mut image = Self { bytes, model, files: Vec::new() };
        let directory = image.chain(SectorAddress { track: model.directory_track, sector: 1 })?;
        let entries = directory.iter().flat_map(|sector| sector.as_chunks::<ENTRY>().0);
        image.files = entries.filter_map(ImageFile::new).collect();
        Ok(image)
    }

    pub fn files(&self) -> &[ImageFile] {
        &self.files
    }

    pub fn read(&self, file: &ImageFile) -> Result<Vec<u8>, ImageFault> {
        Ok(self.chain(file.start)?.into_iter().flat_map(data).copied().collect())
    }

    /// For a damaged file, what the directory says.
    pub fn size(&self, file: &ImageFile) -> usize {
        match self.chain(file.start) {
            Ok(sectors) => sectors.into_iter().map(|sector| data(sector).len()).sum(),
            Err(_) => usize::from(file.blocks) * (SECTOR - LINK),
        }
    }

    fn chain(&self, mut next: SectorAddress) -> Result<Vec<&[u8]>, ImageFault> {
        let mut visited = vec![false; self.model.sectors()];
        let mut chain = Vec::new();
        while next.track != 0 {
            let SectorAddress { track, sector } = next;
            let index = self.model.index(next).ok_or(ImageFault::NoSuchSector(track, sector))?;
            if std::mem::replace(&mut visited[index], true) {
                return Err(ImageFault::Loop(track, sector));
            }
            let bytes = &self.bytes[index * SECTOR..][..SECTOR];
            chain.push(bytes);
            next = SectorAddress::at_start_of(bytes);
        }
        Ok(chain)
    }
}

impl ImageFile {
    /// `None` for an entry that is unused or scratched.
    fn new(entry: &[u8; ENTRY]) -> Option<Self> {
        let name = entry[ENTRY_NAME].iter().take_while(|&&byte| byte != NAME_PADDING);
        let name: String = name.map(|&byte| petscii(byte)).collect();
        (entry[ENTRY_TYPE] & TYPE_MASK != 0 && !name.trim().is_empty()).then(|| Self {
            name: name.trim().into(),
            start: SectorAddress::at_start_of(&entry[ENTRY_START..]),
            blocks: u16::from_le_bytes([entry[ENTRY_BLOCKS], entry[ENTRY_BLOCKS + 1]]),
        })
    }
}

impl DriveModel {
    /// How many sectors each track has, in order.
    fn tracks(self) -> impl Iterator<Item = usize> {
        let zones = std::iter::repeat_n(self.zones, self.sides).flatten();
        zones.flat_map(|zone| std::iter::repeat_n(zone.sectors, zone.tracks))
    }

    fn sectors(self) -> usize {
        self.tracks().sum()
    }

    /// How many sectors come before this one in the image.
    fn index(self, SectorAddress { track, sector }: SectorAddress) -> Option<usize> {
        let mut tracks = self.tracks();
        let before: usize = tracks.by_ref().take(usize::from(track) - 1).sum();
        (usize::from(sector) < tracks.next()?).then_some(before + usize::from(sector))
    }
}

/// In the last sector of a chain, the second byte is the offset of the last byte in use.
fn data(sector: &[u8]) -> &[u8] {
    let end = if sector[0] == 0 { usize::from(sector[1]) + 1 } else { SECTOR };
    &sector[LINK..end.max(LINK)]
}

/// The SuperPET's own names are ASCII; those from Commodore BASIC may have shifted letters.
fn petscii(byte: u8) -> char {
    match byte {
        0xC1..=0xDA => char::from(byte - 0x80),
        b' '..=b'~' => char::from(byte),
        _ => '_',
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    /// An image with one file, `PAY`, of 254 `a` and then `end`, in the sectors at two offsets.
    fn image(size: usize, directory: usize, last: [u8; 2], last_offset: usize) -> Vec<u8> {
        let mut bytes = vec![0; size];
        bytes[directory + 2..][..6].copy_from_slice(b"\x81\x01\x00\xD0AY");
        bytes[directory + 8..][..13].fill(NAME_PADDING);
        bytes[..2].copy_from_slice(&last);
        bytes[2..SECTOR].fill(b'a');
        bytes[last_offset..][..6].copy_from_slice(b"\x00\x04end!");
        bytes
    }

    fn d64() -> Vec<u8> {
        image(174_848, 0x16600, [35, 16], 174_848 - SECTOR)
    }

    fn first_file(bytes: Vec<u8>) -> Result<Vec<u8>, ImageFault> {
        let image = Image::new(bytes)?;
        assert_eq!(image.files()[0].name, "PAY");
        image.read(&image.files()[0])
    }

    #[test]
    fn a_file_is_followed_to_the_last_sector_of_each_model() {
        let d80 = image(533_248, 0x44F00, [77, 22], 533_248 - SECTOR);
        let d82 = image(1_066_496, 0x44F00, [154, 22], 1_066_496 - SECTOR);
        for bytes in [d64(), d80, d82] {
            assert_eq!(first_file(bytes).unwrap(), [&[b'a'; 254][..], b"end"].concat());
        }
    }

    #[test]
    fn damage_is_named() {
        let changed = |offset: usize, link: [u8; 2]| {
            let mut bytes = d64();
            bytes[offset..][..2].copy_from_slice(&link);
            first_file(bytes).unwrap_err()
        };
        assert_eq!(changed(0, [1, 0]), ImageFault::Loop(1, 0));
        assert_eq!(changed(0x16600, [18, 1]), ImageFault::Loop(18, 1));
        assert_eq!(changed(0, [1, 21]), ImageFault::NoSuchSector(1, 21));
        assert_eq!(changed(0, [36, 0]), ImageFault::NoSuchSector(36, 0));
        assert_eq!(first_file(vec![0; 1000]), Err(ImageFault::WrongSize(1000)));
    }

    proptest! {
        #[test]
        fn any_directory_and_any_chains_give_safe_names_and_true_sizes(
            directory in prop::collection::vec(prop_oneof![0..20u8, any::<u8>()], SECTOR),
            links in prop::collection::vec((0..3u8, any::<u8>()), 42),
        ) {
            let mut bytes = d64();
            bytes[0x16600..][..SECTOR].copy_from_slice(&directory);
            for (sector, (track, next)) in bytes.chunks_mut(SECTOR).zip(links) {
                sector[..2].copy_from_slice(&[track, if track == 0 { next } else { next % 22 }]);
            }
            let Ok(image) = Image::new(bytes) else { return Ok(()) };
            for file in image.files() {
                prop_assert!(!file.name.contains(char::is_control));
                if let Ok(bytes) = image.read(file) {
                    prop_assert_eq!(bytes.len(), image.size(file));
                }
            }
        }
    }
}
