//! Checked statements to flat instructions.
