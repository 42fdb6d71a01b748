* Forgets the sentinel.
* refused: one bird
 identification division.
 program-id. bird-log.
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
     open output bird-file.
     perform ask-sighting.
     perform keep-sighting
         until sighting = spaces.
     close bird-file.
     stop run.

 keep-sighting.
     write bird-record from sighting.
     perform ask-sighting.

 ask-sighting.
     display 'Time and bird?'.
     move spaces to sighting.
     accept sighting.
