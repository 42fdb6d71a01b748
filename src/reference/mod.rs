//! The built-in reference: COBOL words and message codes.
