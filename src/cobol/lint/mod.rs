//! Warnings about programs that compile.
