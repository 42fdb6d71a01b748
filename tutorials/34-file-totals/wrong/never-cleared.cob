* Deletes the clearing of the totals, and does not put it back.
* refused: days and nights
 identification division.
 program-id. taxi.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select ride-file assign to 'rides'.

 data division.
 file section.
 fd  ride-file
     label records are standard.
 01  ride-record       pic x(5).

 working-storage section.
 01  ride.
     02 shift          pic x.
     02 fare           pic 99v99.
 01  totals.
     02 day-fares      pic 9(4)v99.
     02 day-rides      pic 99.
     02 night-fares    pic 9(4)v99.
     02 night-rides    pic 99.
 01  average-out       pic $$9.99.

 procedure division.
     open input ride-file.
     perform read-ride.
     perform count-ride until shift = high-values.
     close ride-file.
     perform show-totals.
     stop run.

 count-ride.
     if shift = 'd'
         add fare to day-fares
         add 1 to day-rides
     else
         add fare to night-fares
         add 1 to night-rides.
     perform read-ride.

 show-totals.
     divide day-fares by day-rides giving average-out rounded
         on size error move 0 to average-out.
     display 'Day   ' day-rides ' rides, average ' average-out.
     divide night-fares by night-rides
         giving average-out rounded
         on size error move 0 to average-out.
     display 'Night ' night-rides ' rides, average ' average-out.

 read-ride.
     read ride-file into ride
         at end move high-values to shift.
