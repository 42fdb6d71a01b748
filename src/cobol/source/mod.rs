//! Source formats, COPY and REPLACE, and tokens with positions.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Waterloo,
    Fixed,
    Free,
}
