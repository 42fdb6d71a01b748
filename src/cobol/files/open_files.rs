//! The files that one run has open.
//!
//! Two SELECTs may name one file. They then share one buffer, or for an indexed file one map, so
//! that each sees what the other has written. Only weak references are kept here: a file is closed,
//! and its lock released, when the last SELECT lets go of it.

use std::cell::RefCell;
use std::collections::HashMap;
use std::io;
use std::rc::{Rc, Weak};

use super::buffer::{Buffer, SharedBuffer};
use super::error::{FileError, FileResult};
use super::indexed::ChunkMap;
use super::{FileSpec, FileStore, OpenMode, OpenedFile};

pub struct OpenFiles {
    pub(super) store: Box<dyn FileStore>,
    /// A run's first OPEN of the printer takes fresh paper, and later ones go on from there.
    pub(super) has_printed: bool,
    /// Both by `OpenedFile::identity`.
    buffers: HashMap<String, Weak<RefCell<Buffer>>>,
    maps: HashMap<String, Weak<RefCell<ChunkMap>>>,
}

impl OpenFiles {
    pub fn new(store: Box<dyn FileStore>) -> Self {
        Self { store, has_printed: false, buffers: HashMap::new(), maps: HashMap::new() }
    }

    pub(super) fn temporary(&mut self) -> io::Result<Buffer> {
        Buffer::new(self.store.temporary()?)
    }

    /// The buffer of a file that is not indexed: the one that it already has, if it is open.
    pub(super) fn buffer(
        &mut self,
        opened: OpenedFile,
        mode: OpenMode,
    ) -> FileResult<SharedBuffer> {
        if find(&mut self.maps, &opened.identity).is_some() {
            return Err(FileError::forbidden("the program has it open as an indexed file"));
        }
        if let Some(buffer) = find(&mut self.buffers, &opened.identity) {
            if mode != OpenMode::Input {
                buffer.borrow_mut().change_handle(opened.handle)?;
            }
            return Ok(buffer);
        }
        let buffer = Rc::new(RefCell::new(Buffer::new(opened.handle)?));
        self.buffers.insert(opened.identity, Rc::downgrade(&buffer));
        Ok(buffer)
    }

    /// The same for an indexed file.
    pub(super) fn map(
        &mut self,
        opened: OpenedFile,
        mode: OpenMode,
        spec: &FileSpec,
    ) -> FileResult<Rc<RefCell<ChunkMap>>> {
        let shared = find(&mut self.maps, &opened.identity);
        let is_buffered = find(&mut self.buffers, &opened.identity).is_some();
        if is_buffered || shared.is_some() && mode == OpenMode::Output {
            return Err(FileError::forbidden("the program has it open under another `SELECT`"));
        }
        if let Some(map) = shared {
            map.borrow().layout().require(spec)?;
            return Ok(map);
        }
        let map = Rc::new(RefCell::new(ChunkMap::open(opened.handle, mode, spec)?));
        self.maps.insert(opened.identity, Rc::downgrade(&map));
        Ok(map)
    }
}

/// Also forgets the files that have been closed.
fn find<T>(open: &mut HashMap<String, Weak<T>>, identity: &str) -> Option<Rc<T>> {
    open.retain(|_, file| file.strong_count() > 0);
    open.get(identity)?.upgrade()
}
