* Keep bookings in a file.
 identification division.
 program-id. take-bookings.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select booking-file assign to 'bookings'.

 data division.
 file section.
 fd  booking-file
     label records are standard.
 01  booking-record pic x(20).

 working-storage section.
 01  booking.
     02  ticket-no   pic x(4).
     02  port-code   pic x(3).
     02  passenger   pic x(13).

 procedure division.
     open output booking-file.
     perform ask-booking.
     perform keep-booking
         until booking = spaces.
     move '0000' to ticket-no.
     write booking-record from booking.
     close booking-file.
     stop run.

 keep-booking.
     write booking-record from booking.
     perform ask-booking.

 ask-booking.
     display 'Ticket, port and name?'.
     move spaces to booking.
     accept booking.
