* Add up the birds seen at each pond in each week.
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
* Describe the table, and any other items, here.

 procedure division.
* Clear the table.
     open input bird-file.
     perform read-sighting.
     perform add-sighting until sighting = high-values.
     close bird-file.
     display 'Pond  Wk1  Wk2  Wk3  Wk4 Total'.
* Show a line for each pond.
     stop run.

 add-sighting.
* Add this sighting to the table.
     perform read-sighting.

 read-sighting.
     read bird-file into sighting
         at end move high-values to sighting.

* Put any paragraphs of your own here.
