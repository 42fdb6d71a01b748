* Reads without into, in two places, and tests the whole record.
 identification division.
 program-id. bird-list.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select bird-file assign to 'birds'.

 data division.
 file section.
 fd  bird-file
     label records are standard.
 01  bird-record pic x(16).

 working-storage section.
 01  sighting.
     02  seen-at     pic x(4).
     02  bird        pic x(12).

 procedure division.
     open input bird-file.
     read bird-file.
     perform show-sighting
         until bird-record = 'DUSK'.
     close bird-file.
     display 'End of the log'.
     stop run.

 show-sighting.
     move bird-record to sighting.
     display bird ' at ' seen-at.
     read bird-file.
