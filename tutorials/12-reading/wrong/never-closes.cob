* Never closes the file.
* refused: close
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
     perform read-sighting.
     perform show-sighting
         until seen-at = 'DUSK'.
     display 'End of the log'.
     stop run.

 show-sighting.
     display bird ' at ' seen-at.
     perform read-sighting.

 read-sighting.
     read bird-file into sighting.
