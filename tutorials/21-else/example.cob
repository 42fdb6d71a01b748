* Say what the galley serves on each sailing.
 identification division.
 program-id. galley.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select sailing-file assign to 'sailings'.

 data division.
 file section.
 fd  sailing-file
     label records are standard.
 01  sailing-record pic x(40).

 working-storage section.
 01  sailing.
     02  sailing-no  pic x(3).
     02  sails-at    pic x(4).
     02  port        pic x(12).
     02  vessel      pic x(8).
     02  day-code    pic x.
     02  aboard      pic x(3).
     02  cars        pic x(2).

 01  meal            pic x(9).

 procedure division.
     open input sailing-file.
     perform read-sailing.
     perform check-sailing
         until sailing-no = high-values.
     close sailing-file.
     stop run.

 check-sailing.
     if sails-at < '1100'
         move 'breakfast' to meal
     else
         move 'soup' to meal.
     display sails-at ' ' port meal.
     perform read-sailing.

 read-sailing.
     read sailing-file into sailing
         at end move high-values to sailing-no.
