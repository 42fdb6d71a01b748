//! Holds the built-in themes to a contrast that can be read, and faulty themes to a clear message.

use ratatui::style::Modifier;

use super::*;
use crate::workstation::Colours;

fn source(text: &str) -> ThemeSource {
    ThemeSource { name: "mine".into(), file: "mine.toml".into(), text: text.into() }
}

/// The eight colours are those of the Linux console, where bold also brightens.
fn seen(colour: Option<Color>, bold: bool) -> Rgb {
    match colour.unwrap() {
        Color::Rgb(red, green, blue) => Rgb([red, green, blue]),
        Color::Indexed(3) if !bold => Rgb([170, 85, 0]),
        Color::Indexed(basic @ 0..8) => {
            Rgb([0, 1, 2].map(|bit| 170 * (basic >> bit & 1) + 85 * u8::from(bold)))
        }
        Color::Indexed(index) => Rgb::of_index(index),
        other => panic!("{other} is never painted"),
    }
}

/// The ratio of the Web Content Accessibility Guidelines.
fn contrast(style: Style) -> f64 {
    let luminance = |Rgb(channels)| {
        let linear = channels.map(|channel: u8| match f64::from(channel) / 255.0 {
            dark if dark <= 0.04045 => dark / 12.92,
            light => ((light + 0.055) / 1.055).powf(2.4),
        });
        0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05
    };
    let bold = style.add_modifier.contains(Modifier::BOLD);
    let ratio = luminance(seen(style.fg, bold)) / luminance(seen(style.bg, false));
    ratio.max(1.0 / ratio)
}

#[test]
fn every_ink_can_be_read_on_every_surface() {
    let files = include_dir::include_dir!("$CARGO_MANIFEST_DIR/themes");
    assert!(files.files().count() >= 6);
    let mut too_faint = Vec::new();
    for file in files.files() {
        for (depth, least) in
            [(ColourDepth::True, 4.5), (ColourDepth::Many, 4.5), (ColourDepth::Eight, 3.0)]
        {
            let t = Theme::read(&source(file.contents_utf8().unwrap()), depth).unwrap();
            let code = [t.keyword, t.literal, t.number, t.comment];
            let marks = [t.bar, t.found];
            let words = [Style::new(), t.bright, t.faint, t.error, t.warning, t.success];
            for surface in [Style::new(), t.panel, t.lit] {
                for &ink in code.iter().chain(&marks).chain(&words) {
                    let style = t.base.patch(surface).patch(ink);
                    if contrast(style) < least {
                        too_faint.push(format!("{:?} {style:?}", file.path()));
                    }
                }
            }
        }
    }
    assert!(too_faint.is_empty(), "{too_faint:#?}");
}

#[test]
fn two_colours_make_a_theme() {
    let text = "version = 1\n[colours]\nbackground = '#000000'\ntext = '#c8c8c8'\n";
    let theme = Theme::read(&source(text), ColourDepth::True).unwrap();
    assert_eq!(theme.faint.fg, Some(Color::Rgb(140, 140, 140)));
}

#[test]
fn a_fault_is_named_with_its_line() {
    let fault = |text| Theme::read(&source(text), ColourDepth::None).unwrap_err().to_string();
    let bad_colour = fault("version = 1\n[colours]\ntext = 'greenish'\n");
    assert!(bad_colour.starts_with("mine.toml:3: `greenish` is not a colour"), "{bad_colour}");
    assert!(fault("version = 2\n").contains("newer"));
}

#[test]
fn the_environment_tells_the_depth() {
    let depth = |variables: &[(&str, &str)]| {
        ColourDepth::choose(Colours::Auto, |name| {
            variables.iter().find(|pair| pair.0 == name).map_or("", |pair| pair.1).to_owned()
        })
    };
    assert_eq!(depth(&[("TERM", "xterm"), ("COLORTERM", "truecolor")]), ColourDepth::True);
    assert_eq!(depth(&[("TERM", "tmux-256color")]), ColourDepth::Many);
    assert_eq!(depth(&[("TERM", "linux")]), ColourDepth::Eight);
    assert_eq!(depth(&[("TERM", "vt220")]), ColourDepth::None);
    assert_eq!(depth(&[("COLORTERM", "truecolor"), ("NO_COLOR", "1")]), ColourDepth::None);
}
