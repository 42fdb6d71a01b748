*> TODAYS-DATE is month, day and year. TIMER counts steps of 2.4 microseconds from midnight.
identification division.
program-id. test-program.
data division.
working-storage section.
01  today.
    05  month        pic 99.
    05  day-of-month pic 99.
    05  filler       pic 99.
01  ticks pic 9(11).
procedure division.
    accept today from todays-date.
    if month >= 1 and <= 12 and day-of-month >= 1 and <= 31 display "date".
    accept ticks from timer.
    if ticks < 36000000000 display "timer".

*> output: date
*> output: timer
