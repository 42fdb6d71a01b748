*> DATE, DAY, DAY-OF-WEEK and TIME give valid values in their standard forms.
identification division.
program-id. test-program.
data division.
working-storage section.
01  long-date pic 9(8).
01  long-day  pic 9(7).
01  short-date.
    05  filler pic 99.
    05  month  pic 99.
    05  filler pic 99.
01  short-day.
    05  filler      pic 99.
    05  day-of-year pic 999.
01  weekday pic 9.
01  clock.
    05  hours   pic 99.
    05  minutes pic 99.
    05  filler  pic 9(4).
procedure division.
    accept long-date from date yyyymmdd.
    accept long-day from day yyyyddd.
    display function test-date-yyyymmdd (long-date) function test-day-yyyyddd (long-day).
    accept short-date from date.
    accept short-day from day.
    if short-date numeric and month >= 1 and <= 12 display "date".
    if short-day numeric and day-of-year >= 1 and <= 366 display "day".
    accept weekday from day-of-week.
    if weekday >= 1 and <= 7 display "weekday".
    accept clock from time.
    if clock numeric and hours < 24 and minutes < 60 display "time".

*> output: 00
*> output: date
*> output: day
*> output: weekday
*> output: time
