//! The virtual disk: drives, names, confinement and atomic saves.
