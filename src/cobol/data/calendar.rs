//! The Gregorian calendar from 1601 to 9999, and the forms in which programs get the date and time.

const YEARS: std::ops::RangeInclusive<i64> = 1601..=9999;
const WEEKDAYS: [&str; 7] =
    ["MONDAY", "TUESDAY", "WEDNESDAY", "THURSDAY", "FRIDAY", "SATURDAY", "SUNDAY"];

pub trait Clock {
    fn now(&self) -> Moment;
}

/// A local date and time.
#[derive(Clone, Copy, Debug)]
pub struct Moment {
    pub year: u32,
    pub month: u32,
    pub day: u32,
    pub hour: u32,
    pub minute: u32,
    pub second: u32,
    pub hundredths: u32,
    pub minutes_east_of_utc: i32,
}

/// A year, and a day of it that counts from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Date {
    year: i64,
    day: i64,
}

/// The first part of a date that is out of range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WrongPart {
    Year,
    Month,
    Day,
}

/// The forms in which ACCEPT FROM and CURRENT-DATE give the date and time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClockFormat {
    Date,
    DateYyyymmdd,
    Day,
    DayYyyyddd,
    /// 1 for Monday.
    DayOfWeek,
    Time,
    /// Unisys: MMDDYY.
    TodaysDate,
    /// Unisys: the name of the day. It is the only form for ACCEPT that is not a number.
    TodaysName,
    /// Unisys: the time of day in ticks of 2.4 microseconds.
    Timer,
    CurrentDate,
}

impl ClockFormat {
    pub fn of(self, moment: Moment) -> String {
        let Moment { year, month, day, hour, minute, second, hundredths, .. } = moment;
        let date = Date::of(moment);
        let short_year = year % 100;
        match self {
            Self::Date => format!("{short_year:02}{month:02}{day:02}"),
            Self::DateYyyymmdd => format!("{year:04}{month:02}{day:02}"),
            Self::Day => format!("{short_year:02}{:03}", date.day),
            Self::DayYyyyddd => format!("{year:04}{:03}", date.day),
            Self::DayOfWeek => (date.days_since_monday() + 1).to_string(),
            Self::Time => format!("{hour:02}{minute:02}{second:02}{hundredths:02}"),
            Self::TodaysDate => format!("{month:02}{day:02}{short_year:02}"),
            Self::TodaysName => format!("{:9}", WEEKDAYS[date.days_since_monday()]),
            Self::Timer => {
                let hundredths = seconds_past_midnight(moment) * 100 + i64::from(hundredths);
                format!("{:011}", hundredths * 100_000 / 24)
            }
            Self::CurrentDate => {
                let date = Self::DateYyyymmdd.of(moment);
                let time = Self::Time.of(moment);
                let sign = if moment.minutes_east_of_utc < 0 { '-' } else { '+' };
                let offset = moment.minutes_east_of_utc.unsigned_abs();
                format!("{date}{time}{sign}{:02}{:02}", offset / 60, offset % 60)
            }
        }
    }
}

pub fn seconds_past_midnight(moment: Moment) -> i64 {
    (i64::from(moment.hour) * 60 + i64::from(moment.minute)) * 60 + i64::from(moment.second)
}

impl Date {
    pub fn from_yyyymmdd(number: i64) -> Result<Self, WrongPart> {
        let year = number / 10_000;
        let month = number / 100 % 100;
        let day = number % 100;
        if !YEARS.contains(&year) {
            Err(WrongPart::Year)
        } else if !(1..=12).contains(&month) {
            Err(WrongPart::Month)
        } else if !(1..=days_in_month(year, month)).contains(&day) {
            Err(WrongPart::Day)
        } else {
            Ok(Self { year, day: days_before_month(year, month) + day })
        }
    }

    pub fn from_yyyyddd(number: i64) -> Result<Self, WrongPart> {
        let year = number / 1000;
        let day = number % 1000;
        if !YEARS.contains(&year) {
            Err(WrongPart::Year)
        } else if !(1..=365 + i64::from(is_leap(year))).contains(&day) {
            Err(WrongPart::Day)
        } else {
            Ok(Self { year, day })
        }
    }

    /// Day 1 is 1 January 1601.
    pub fn from_integer(integer: i64) -> Option<Self> {
        let earliest = YEARS.start() + integer.max(0) / 366 - 1;
        let mut years = (earliest..=*YEARS.end()).filter(|year| YEARS.contains(year));
        let year = years.find(|year| integer <= days_before_year(year + 1))?;
        (integer > 0).then(|| Self { year, day: integer - days_before_year(year) })
    }

    pub fn integer(self) -> i64 {
        days_before_year(self.year) + self.day
    }

    pub fn yyyymmdd(self) -> i64 {
        let months = (1..=12).take_while(|&month| days_before_month(self.year, month) < self.day);
        let month = months.count() as i64;
        self.year * 10_000 + month * 100 + self.day - days_before_month(self.year, month)
    }

    pub fn yyyyddd(self) -> i64 {
        self.year * 1000 + self.day
    }

    fn of(moment: Moment) -> Self {
        let year = moment.year.into();
        Self { year, day: days_before_month(year, moment.month.into()) + i64::from(moment.day) }
    }

    fn days_since_monday(self) -> usize {
        // Day 1 was a Monday.
        (self.integer() - 1).rem_euclid(7) as usize
    }
}

fn is_leap(year: i64) -> bool {
    year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)
}

fn days_in_month(year: i64, month: i64) -> i64 {
    match month {
        2 => 28 + i64::from(is_leap(year)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

fn days_before_month(year: i64, month: i64) -> i64 {
    (1..month).map(|month| days_in_month(year, month)).sum()
}

fn days_before_year(year: i64) -> i64 {
    let years = year - YEARS.start();
    years * 365 + years / 4 - years / 100 + years / 400
}
