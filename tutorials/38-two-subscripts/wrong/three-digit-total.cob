* Gives a pond's total no more room than one week's.
* refused: a flock of starlings
 identification division.
 program-id. birds.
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
 01  bird-record       pic x(4).

 working-storage section.
 01  sighting.
     02 pond           pic 9.
     02 week           pic 9.
     02 seen           pic 99.
 01  pond-line.
     02 pond-out       pic zzz9.
     02 week-out       pic z(4)9 occurs 4 times.
     02 total-out      pic z(5)9.
 01  bird-table.
     02 pond-row occurs 3 times.
         03 bird-count pic 999 occurs 4 times.
 01  pond-total        pic 999.
 01  p                 pic 9.
 01  w                 pic 9.

 procedure division.
     move zeros to bird-table.
     open input bird-file.
     perform read-sighting.
     perform add-sighting until sighting = high-values.
     close bird-file.
     display 'Pond  Wk1  Wk2  Wk3  Wk4 Total'.
     perform show-pond
         varying p from 1 by 1 until p > 3.
     stop run.

 add-sighting.
     add seen to bird-count(pond, week).
     perform read-sighting.

 show-pond.
     move 0 to pond-total.
     perform show-week
         varying w from 1 by 1 until w > 4.
     move p to pond-out.
     move pond-total to total-out.
     display pond-line.

 show-week.
     move bird-count(p, w) to week-out(w).
     add bird-count(p, w) to pond-total.

 read-sighting.
     read bird-file into sighting
         at end move high-values to sighting.
