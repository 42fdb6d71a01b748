* Draw the seating plan of a very small cinema.
 identification division.
 program-id. cinema.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select ticket-file assign to 'tickets'.

 data division.
 file section.
 fd  ticket-file
     label records are standard.
 01  ticket-record     pic xxx.

 working-storage section.
 01  ticket.
     02 sold-row       pic 9.
     02 sold-seat      pic 9.
     02 holder         pic x.
 01  plan.
     02 seat-row occurs 3 times.
         03 seat       pic x occurs 8 times.
 01  row-line.
     02 seat-out       pic xx occurs 8 times.
 01  r                 pic 9.
 01  s                 pic 9.

 procedure division.
     move all '.' to plan.
     open input ticket-file.
     perform read-ticket.
     perform take-seat until ticket = high-values.
     close ticket-file.
     display '      1 2 3 4 5 6 7 8'.
     perform draw-row
         varying r from 1 by 1 until r > 3.
     stop run.

 take-seat.
     move holder to seat(sold-row, sold-seat).
     perform read-ticket.

 draw-row.
     perform draw-seat
         varying s from 1 by 1 until s > 8.
     display 'Row ' r ' ' row-line.

 draw-seat.
     move seat(r, s) to seat-out(s).

 read-ticket.
     read ticket-file into ticket
         at end move high-values to ticket.
