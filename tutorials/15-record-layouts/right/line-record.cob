* Names every field, and lays the line out in a record.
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
     02  plant-name  pic x(14).
     02  light       pic x.
     02  height      pic x(3).
     02  for-bees    pic x.

 01  plant-line.
     02  out-name    pic x(14).
     02  out-height  pic x(3).
     02  filler      pic x(10) value ' cm, bees '.
     02  out-bees    pic x.

 procedure division.
     open input plant-file.
     perform read-plant.
     perform show-plant
         until plant-code = high-values.
     close plant-file.
     stop run.

 show-plant.
     move plant-name to out-name.
     move height to out-height.
     move for-bees to out-bees.
     display plant-line.
     perform read-plant.

 read-plant.
     read plant-file into plant
         at end move high-values to plant-code.
