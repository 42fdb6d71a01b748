* Start an empty book of bookings.
 identification division.
 program-id. new-book.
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

 procedure division.
     open output booking-file.
     close booking-file.
     display 'The book is ready'.
     stop run.
