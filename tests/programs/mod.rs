//! Small COBOL programs with their expected output.
