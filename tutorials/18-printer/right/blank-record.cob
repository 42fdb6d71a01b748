* Makes the empty line with a record of blanks.
 identification division.
 program-id. place-cards.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select guest-file assign to 'guests'.
     select print-file assign to 'printer'.

 data division.
 file section.
 fd  guest-file
     label records are standard.
 01  guest-record pic x(22).
 fd  print-file
     label records are standard.
 01  print-record pic x(61).

 working-storage section.
 01  guest.
     02  table-no    pic xx.
     02  guest-name  pic x(20).

 01  name-line.
     02  filler      pic x     value space.
     02  out-name    pic x(20).

 01  table-line.
     02  filler      pic x     value space.
     02  filler      pic x(6)  value 'Table'.
     02  out-table   pic xx.

 procedure division.
     open input guest-file.
     open output print-file.
     perform read-guest.
     perform print-card
         until table-no = high-values.
     close guest-file print-file.
     display 'Printed'.
     stop run.

 print-card.
     move guest-name to out-name.
     move table-no to out-table.
     write print-record from name-line
         after advancing page.
     move spaces to print-record.
     write print-record after advancing 1 line.
     write print-record from table-line
         after advancing 1 line.
     perform read-guest.

 read-guest.
     read guest-file into guest
         at end move high-values to table-no.
