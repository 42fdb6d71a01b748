*> Shows the calendar of any year from 1601 to 9999.
identification division.
program-id. calendar.

data division.
working-storage section.
01  reply               pic x(10).
01  first-of-month.
    05 the-year         pic 9(4).
    05 the-month        pic 99.
    05 the-day          pic 99.
01  the-date redefines first-of-month pic 9(8).

01  month-data.
    05 pic x(27) value ' January February   March  '.
    05 pic x(27) value '  April     May     June   '.
    05 pic x(27) value '  July    August  September'.
    05 pic x(27) value ' October November December '.
01  month-table redefines month-data.
    05 month-name       pic x(9) occurs 12.

*> Three months side by side: their names, then up to six weeks.
01  name-line.
    05 occurs 3.
       10               pic x(6) value spaces.
       10 name-out      pic x(9).
       10               pic x(8) value spaces.
01  quarter-page.
    05 week-line occurs 6.
       10 occurs 3.
          15 day-out    pic z9b occurs 7.
          15            pic xx.

01  quarter             pic 9.
01  place               pic 9.
01  week                pic 9.
01  weekday             pic 9.

procedure division.
    perform choose-year
    display '                               ' the-year
    perform show-quarter varying quarter from 0 by 1
        until quarter > 3
    stop run.

choose-year.
    display 'Which year? (Enter for this one) ' with no advancing
    accept reply
    move function current-date(1:4) to the-year
    evaluate true
        when reply = spaces
            continue
        when reply(1:4) is numeric and reply(5:) = spaces
                and reply(1:4) > '1600'
            move reply(1:4) to the-year
        when other
            display 'I know 1601 to 9999. Here is this year.'
    end-evaluate.

show-quarter.
    move spaces to quarter-page
    perform lay-out-month varying place from 1 by 1 until place > 3
    display space
    display name-line
    perform 3 times
        display 'Mo Tu We Th Fr Sa Su   ' with no advancing
    end-perform
    display space
    perform varying week from 1 by 1 until week > 6
        if week-line(week) not = spaces
            display week-line(week)
        end-if
    end-perform.

lay-out-month.
    compute the-month = quarter * 3 + place
    move month-name(the-month) to name-out(place)
    move 1 to the-day week
    *> Day number 1, the first of January 1601, was a Monday.
    compute weekday =
        function mod(function integer-of-date(the-date) - 1, 7) + 1
    perform until function test-date-yyyymmdd(the-date) not = 0
        move the-day to day-out(week, place, weekday)
        add 1 to the-day weekday
        if weekday > 7
            move 1 to weekday
            add 1 to week
        end-if
    end-perform.
