//! The host's date and time.

use chrono::{Datelike, Local, Timelike};

use crate::cobol::host::{Clock, Moment};

pub struct LocalClock;

impl Clock for LocalClock {
    fn now(&self) -> Moment {
        let now = Local::now();
        Moment {
            year: now.year().unsigned_abs(),
            month: now.month(),
            day: now.day(),
            hour: now.hour(),
            minute: now.minute(),
            second: now.second(),
            // A leap second counts on past one second.
            hundredths: (now.nanosecond() / 10_000_000).min(99),
            minutes_east_of_utc: now.offset().local_minus_utc() / 60,
        }
    }
}
