//! Stands in for the parts that are still being written.

pub fn format() -> Result<String, String> {
    Err("not built yet".into())
}
