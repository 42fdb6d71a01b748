* Print the timetable for the waiting room.
 identification division.
 program-id. poster.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select sailing-file assign to 'sailings'.
     select print-file assign to 'printer'.

 data division.
 file section.
 fd  sailing-file
     label records are standard.
 01  sailing-record pic x(40).
 fd  print-file
     label records are standard.
 01  print-record pic x(61).

 working-storage section.
 01  sailing.
     02  sailing-no  pic x(3).
     02  sails-at    pic x(4).
     02  port        pic x(12).

 01  title-line.
     02  filler      pic x     value space.
     02  filler      pic x(20) value 'TERN ISLAND FERRY'.

 01  heading-line.
     02  filler      pic x     value space.
     02  filler      pic x(20) value 'TO          TIME'.

 01  sailing-line.
     02  filler      pic x     value space.
     02  out-port    pic x(12).
     02  out-time    pic x(4).

 procedure division.
     open input sailing-file.
     open output print-file.
     perform print-headings.
     perform read-sailing.
     perform print-sailing
         until sailing-no = high-values.
     close sailing-file print-file.
     display 'Printed'.
     stop run.

 print-headings.
     write print-record from title-line
         after advancing page.
     write print-record from heading-line
         after advancing 2 lines.

 print-sailing.
     move port to out-port.
     move sails-at to out-time.
     write print-record from sailing-line
         after advancing 1 line.
     perform read-sailing.

 read-sailing.
     read sailing-file into sailing
         at end move high-values to sailing-no.
