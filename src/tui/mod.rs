//! The full-screen front end: keys in, cells out.
