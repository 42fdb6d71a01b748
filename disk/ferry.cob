*> A form on the screen: book a place on the ferry.
*> Tab moves between fields, and a full AUTO field moves on by itself.
identification division.
program-id. ferry.

environment division.
configuration section.
special-names.
    crt status is last-key.

data division.
working-storage section.
78  blue                value 1.
78  green               value 2.
78  cyan                value 3.
78  yellow              value 6.
78  white               value 7.

01  last-key            pic 9(4).
    88 enter-pressed    value 0.
    88 help-pressed     value 1001.
    88 clear-pressed    value 1002.
    88 leave-pressed    value 1003.

01  booking.
    05 passenger        pic x(24).
    05 sailing.
       10 sail-year     pic 9(4).
       10 sail-month    pic 99.
       10 sail-day      pic 99.
    05 sail-date redefines sailing pic 9(8).
    05 adults           pic 9.
    05 children         pic 9.
    05 with-car         pic x.
       88 car-aboard    value 'Y' 'y'.
    05 club-code        pic x(6).
       88 club-member   value 'puffin' 'PUFFIN'.

01  fare                pic 999v99.
01  fare-out            pic $$$9.99.
01  advice              pic x(60) value spaces.
01  booking-state       pic x value 'n'.
    88 booked           value 'y'.

screen section.
01  booking-form background-color blue foreground-color white.
    05 blank screen.
    05 line 2  col 24 value '  PUFFIN ISLAND FERRY COMPANY  '
       reverse-video.
    05 line 5  col 14 value 'Passenger'.
    05 line 7  col 14 value 'Sailing on'.
    05 line 7  col 44 value 'year, month, day'.
    05 line 9  col 14 value 'Adults'.
    05 line 11 col 14 value 'Children'.
    05 line 13 col 14 value 'Car (Y/N)'.
    05 line 15 col 14 value 'Club password'.
    05 line 18 col 14 pic x(60) from advice
       foreground-color yellow highlight.
    05 line 21 col 14 foreground-color cyan
       value 'Enter book    F1 fares    F2 clear    F3 leave'.
    05 background-color cyan foreground-color 0.
       10 line 5  col 30 pic x(24) using passenger required.
       10 line 7  col 30 pic 9(4)  using sail-year auto.
       10 line 7  col 35 pic 99    using sail-month auto.
       10 line 7  col 38 pic 99    using sail-day auto.
       10 line 9  col 30 pic 9     using adults auto.
       10 line 11 col 30 pic 9     using children auto.
       10 line 13 col 30 pic x     using with-car auto.
       10 line 15 col 30 pic x(6)  using club-code secure.

01  ticket background-color green foreground-color 0.
    05 line 17 col 14 pic x(50) from advice.
    05 line 18 col 14 value ' Ticket for '.
    05 pic x(24) from passenger.
    05 value ' fare '.
    05 pic x(8) from fare-out.

procedure division.
    perform clear-booking
    perform until booked or leave-pressed
        display booking-form
        accept booking-form
        evaluate true
            when enter-pressed
                perform check-booking
            when help-pressed
                move 'Adult $12, child $5, car $30. Try: puffin'
                    to advice
            when clear-pressed
                perform clear-booking
        end-evaluate
    end-perform
    if booked
        perform issue-ticket
    end-if
    stop run.

clear-booking.
    initialize booking advice
    accept sail-date from date yyyymmdd
    move 1 to adults
    move 'N' to with-car.

check-booking.
    evaluate true
        when function test-date-yyyymmdd(sail-date) not = 0
            move 'There is no such day.' to advice
        when adults = 0
            move 'At least one adult must sail.' to advice
        when other
            set booked to true
    end-evaluate.

issue-ticket.
    compute fare = adults * 12 + children * 5
    if car-aboard
        add 30 to fare
    end-if
    move spaces to advice
    display booking-form
    move ' Welcome aboard!' to advice
    if club-member
        compute fare rounded = fare * 0.85
        move ' Welcome back! Members save 15%.' to advice
    end-if
    move fare to fare-out
    display ticket.
