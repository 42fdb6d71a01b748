* Uses < with the highest speed of each word.
* refused: the highest speed for each word
 identification division.
 program-id. wind-words.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select wind-file assign to 'winds'.

 data division.
 file section.
 fd  wind-file
     label records are standard.
 01  wind-record pic x(6).

 working-storage section.
 01  wind.
     02  day-name    pic x(3).
     02  speed       pic x(3).

 01  wind-word       pic x(6).

 procedure division.
     open input wind-file.
     perform read-wind.
     perform show-wind
         until day-name = high-values.
     close wind-file.
     stop run.

 show-wind.
     perform choose-word.
     display day-name ' ' speed ' ' wind-word.
     perform read-wind.

 choose-word.
     if speed < '001'
         move 'calm' to wind-word
     else if speed < '038'
         move 'breeze' to wind-word
     else if speed < '061'
         move 'strong' to wind-word
     else if speed < '088'
         move 'gale' to wind-word
     else
         move 'storm' to wind-word.

 read-wind.
     read wind-file into wind
         at end move high-values to day-name.
