* The name is one short and the light one long.
* refused: a name that fills its field
 identification division.
 program-id. plant-list.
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
     02  plant-name  pic x(13).
     02  filler      pic xx.
     02  height      pic x(3).
     02  for-bees    pic x.

 procedure division.
     open input plant-file.
     perform read-plant.
     perform show-plant
         until plant-code = high-values.
     close plant-file.
     stop run.

 show-plant.
     display plant-name ' ' height ' cm, bees ' for-bees.
     perform read-plant.

 read-plant.
     read plant-file into plant
         at end move high-values to plant-code.
