//! What is legal but almost surely wrong.
