* Score each archer's four rounds.
 identification division.
 program-id. archery.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select score-file assign to 'scores'.

 data division.
 file section.
 fd  score-file
     label records are standard.
 01  score-record      pic x(18).

 working-storage section.
 01  card.
     02 archer         pic x(10).
     02 round-1        pic 99.
     02 round-2        pic 99.
     02 round-3        pic 99.
     02 round-4        pic 99.
 01  points            pic 999.
 01  result-line.
     02 archer-out     pic x(10).
     02 points-out     pic z(4)9.
     02 average-out    pic z(5)9.9.

 procedure division.
     open input score-file.
     display 'Archer    Total Average'.
     perform read-card.
     perform score-card until archer = high-values.
     close score-file.
     stop run.

 score-card.
     move 0 to points.
     add round-1 to points.
     add round-2 to points.
     add round-3 round-4 to points.
     move archer to archer-out.
     move points to points-out.
     divide points by 4 giving average-out rounded.
     display result-line.
     perform read-card.

 read-card.
     read score-file into card
         at end move high-values to archer.
