* Has no table, and a record with room to spare.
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
 01  tram-record.
     02 tram-hour      pic 99.
     02 tram-call      pic x(18).

 working-storage section.
 01  first-hour        pic 99.
 01  last-hour         pic 99.

 procedure division.
     display 'First hour, then last hour? (2 digits each)'.
     accept first-hour.
     accept last-hour.
     open output tram-file.
     perform write-tram until first-hour > last-hour.
     close tram-file.
     stop run.

 write-tram.
     move first-hour to tram-hour.
     move ':00 Depot' to tram-call.
     write tram-record.
     move first-hour to tram-hour.
     move ':07 Market' to tram-call.
     write tram-record.
     move first-hour to tram-hour.
     move ':19 Zoo' to tram-call.
     write tram-record.
     add 1 to first-hour.
