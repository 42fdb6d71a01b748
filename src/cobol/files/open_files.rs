//! The files that one run has open. Two SELECTs of one file share what is buffered of it.

use std::cell::RefCell;
use std::collections::HashMap;
use std::io;
use std::rc::{Rc, Weak};

use super::buffer::{Buffer, SharedBuffer};
use super::indexed::Tree;
use super::status::{Fault, Outcome};
use super::{FileSpec, FileStore, OpenMode, OpenedFile};

pub struct OpenFiles {
    pub(super) store: Box<dyn FileStore>,
    /// A run's first OPEN of the printer takes fresh paper, and later ones go on from there.
    pub(super) has_printed: bool,
    buffers: HashMap<String, Weak<RefCell<Buffer>>>,
    trees: HashMap<String, Weak<RefCell<Tree>>>,
}

impl OpenFiles {
    pub fn new(store: Box<dyn FileStore>) -> Self {
        Self { store, has_printed: false, buffers: HashMap::new(), trees: HashMap::new() }
    }

    pub(super) fn temporary(&mut self) -> io::Result<Buffer> {
        Buffer::new(self.store.temporary()?)
    }

    pub(super) fn buffer(&mut self, opened: OpenedFile, mode: OpenMode) -> Outcome<SharedBuffer> {
        if find(&mut self.trees, &opened.identity).is_some() {
            return Err(Fault::forbidden("the program has it open as an indexed file"));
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

    pub(super) fn tree(
        &mut self,
        opened: OpenedFile,
        mode: OpenMode,
        spec: &FileSpec,
    ) -> Outcome<Rc<RefCell<Tree>>> {
        let shared = find(&mut self.trees, &opened.identity);
        let is_buffered = find(&mut self.buffers, &opened.identity).is_some();
        if is_buffered || shared.is_some() && mode == OpenMode::Output {
            return Err(Fault::forbidden("the program has it open under another `SELECT`"));
        }
        if let Some(tree) = shared {
            tree.borrow().layout().require(spec)?;
            return Ok(tree);
        }
        let tree = Rc::new(RefCell::new(Tree::open(opened.handle, mode, spec)?));
        self.trees.insert(opened.identity, Rc::downgrade(&tree));
        Ok(tree)
    }
}

fn find<T>(open: &mut HashMap<String, Weak<T>>, identity: &str) -> Option<Rc<T>> {
    open.retain(|_, file| file.strong_count() > 0);
    open.get(identity)?.upgrade()
}
