//! Source formats, the parser's limits and the formatter.
