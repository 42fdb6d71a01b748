* Leaves the timetable open.
* refused: close
 identification division.
 program-id. trams.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select tram-file assign to 'timetable'.

 data division.
 file section.
 fd  tram-file
     label records are standard.
 01  tram-record       pic x(12).

 working-storage section.
 01  first-hour        pic 99.
 01  last-hour         pic 99.
 01  halt-data.
     02 filler         pic x(8) value '00Depot'.
     02 filler         pic x(8) value '07Market'.
     02 filler         pic x(8) value '19Zoo'.
 01  halt-table redefines halt-data.
     02 halt occurs 3 times.
         03 halt-minute pic 99.
         03 halt-name  pic x(6).
 01  calling.
     02 hour           pic 99.
     02 filler         pic x value ':'.
     02 minute         pic 99.
     02 filler         pic x value space.
     02 place          pic x(6).
 01  h                 pic 9.

 procedure division.
     display 'First hour, then last hour? (2 digits each)'.
     accept first-hour.
     accept last-hour.
     open output tram-file.
     perform write-tram
         varying hour from first-hour by 1
         until hour > last-hour.
     stop run.

 write-tram.
     perform write-halt
         varying h from 1 by 1 until h > 3.

 write-halt.
     move halt-minute(h) to minute.
     move halt-name(h) to place.
     write tram-record from calling.
