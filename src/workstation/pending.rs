//! Stands in for the parts that are still being written.

pub struct Explanation {
    pub summary: String,
    pub result: Option<String>,
    pub losses: Vec<String>,
    pub symbols: Vec<(String, String)>,
}

pub fn explain(_: &str, _: Option<&str>) -> Result<Explanation, String> {
    Err("not built yet".into())
}

pub fn format() -> Result<String, String> {
    Err("not built yet".into())
}
