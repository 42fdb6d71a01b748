//! Data files and the disk, kills included.
