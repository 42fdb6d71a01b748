//! Stands in for the parts that are still being written.

use crate::cobol::screen::Screen;
use crate::cobol::source::Format;

pub trait Named {
    const ALL: [Format; 3] = [Format::Waterloo, Format::Fixed, Format::Free];
    fn name(self) -> &'static str;
}

impl Named for Format {
    fn name(self) -> &'static str {
        ["waterloo", "fixed", "free"][self as usize]
    }
}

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

pub fn run(_: super::Workstation) -> std::io::Result<()> {
    Err(std::io::Error::other("the screen is not built yet; use --line"))
}

pub enum Interrupted {
    No,
    Yes,
}

#[derive(Default)]
pub struct ProgramTerminal;

impl ProgramTerminal {
    pub fn screen(&mut self) -> Option<&mut Screen> {
        None
    }
    pub fn is_active(&self) -> bool {
        false
    }
    pub fn show(&mut self) -> std::io::Result<()> {
        Ok(())
    }
    pub fn poll(&mut self) -> std::io::Result<Interrupted> {
        Ok(Interrupted::No)
    }
    pub fn wait_for_form(&mut self) -> std::io::Result<Interrupted> {
        Ok(Interrupted::No)
    }
}
