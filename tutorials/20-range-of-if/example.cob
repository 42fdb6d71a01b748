* Warn the crew of the sailings with many cars.
 identification division.
 program-id. car-crew.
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

 01  warning-line.
     02  out-time    pic x(5).
     02  out-vessel  pic x(8).
     02  out-cars    pic x(3).
     02  filler      pic x(4) value 'cars'.

 procedure division.
     open input sailing-file.
     perform read-sailing.
     perform check-sailing
         until sailing-no = high-values.
     close sailing-file.
     stop run.

 check-sailing.
     if cars > '35'
         move sails-at to out-time
         move vessel to out-vessel
         move cars to out-cars
         display warning-line
         display '     Open the lower deck'.
     perform read-sailing.

 read-sailing.
     read sailing-file into sailing
         at end move high-values to sailing-no.
