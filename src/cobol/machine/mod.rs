//! The resumable machine.
