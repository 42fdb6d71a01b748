* Find the busy weekend sailings.
 identification division.
 program-id. extra-hands.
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

 procedure division.
     open input sailing-file.
     perform read-sailing.
     perform check-sailing
         until sailing-no = high-values.
     close sailing-file.
     stop run.

 check-sailing.
     if (day-code = 'S' or day-code = 'U')
             and cars > '15'
         display sailing-no ' ' day-code ' ' cars ' cars'.
     perform read-sailing.

 read-sailing.
     read sailing-file into sailing
         at end move high-values to sailing-no.
