* Nests the bee tests, and has an AND that decides nothing.
* refused: `and`
 identification division.
 program-id. plant-labels.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select plant-file assign to 'plants'.

 data division.
 file section.
 fd  plant-file
     label records are standard.
 01  plant-record pic x(22).

 working-storage section.
 01  plant.
     02  plant-code  pic x(3).
     02  plant-name  pic x(14).
     02  light       pic x.
     02  height      pic x(3).
     02  for-bees    pic x.

 procedure division.
     open input plant-file.
     perform read-plant.
     perform check-plant
         until plant-code = high-values.
     close plant-file.
     stop run.

 check-plant.
     display plant-name.
     if light = 'H' or light = 'D'
         display '  likes shade'.
     if for-bees = 'Y'
         if height not < '150'
             display '  bee tower'.
     if light = 'H' and light = 'D'
         display '  likes shade'.
     perform read-plant.

 read-plant.
     read plant-file into plant
         at end move high-values to plant-code.
