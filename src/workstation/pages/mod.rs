//! Turns what commands find into the blocks of a page. Nothing here has any state.

pub mod byte_map;
mod file_view;
pub mod markdown;
pub mod record_table;
mod table;

pub use file_view::FileView;
pub use table::columns;
