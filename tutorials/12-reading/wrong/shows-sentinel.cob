* Does not read ahead, so the sentinel is shown.
* refused: the log on the lesson's disk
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
     perform show-sighting
         until seen-at = 'DUSK'.
     close bird-file.
     display 'End of the log'.
     stop run.

 show-sighting.
     perform read-sighting.
     display bird ' at ' seen-at.

 read-sighting.
     read bird-file into sighting.
