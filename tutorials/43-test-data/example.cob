* Make a file of test data: bicycles for hire.
 identification division.
 program-id. makebikes.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select bike-file assign to 'bikes'.

 data division.
 file section.
 fd  bike-file
     label records are standard.
 01  bike-record       pic x(18).

 working-storage section.
 01  model-data.
     02 filler         pic x(15) value 'Tourer    12502'.
     02 filler         pic x(15) value 'Tandem    99991'.
     02 filler         pic x(15) value 'Unicycle  04000'.
     02 filler         pic x(15) value 'Boneshaker00002'.
 01  model-table redefines model-data.
     02 model occurs 4 times.
         03 model-name pic x(10).
         03 model-rate pic 99v99.
         03 model-stock pic 9.
 01  bike.
     02 bike-number    pic 999.
     02 filler         pic x value space.
     02 bike-name      pic x(10).
     02 bike-rate      pic 99v99.
 01  m                 pic 9.

 procedure division.
     open output bike-file.
     move 100 to bike-number.
     perform write-model
         varying m from 1 by 1 until m > 4.
     close bike-file.
     display 'The last bicycle is number ' bike-number.
     stop run.

 write-model.
     move model-name(m) to bike-name.
     move model-rate(m) to bike-rate.
     perform write-bike model-stock(m) times.

 write-bike.
     add 1 to bike-number.
     write bike-record from bike.
