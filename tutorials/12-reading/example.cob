* List the file of bookings.
 identification division.
 program-id. list-bookings.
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
     open input booking-file.
     perform read-booking.
     perform show-booking
         until ticket-no = '0000'.
     close booking-file.
     stop run.

 show-booking.
     display passenger ' to ' port-code ', ticket ' ticket-no.
     perform read-booking.

 read-booking.
     read booking-file into booking.
