//! Pictures, decimals, moves, editing and functions.
