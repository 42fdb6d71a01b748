* Builds the bill a step at a time, with no COMPUTE.
 identification division.
 program-id. meters.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select meter-file assign to 'readings'.

 data division.
 file section.
 fd  meter-file
     label records are standard.
 01  meter-record      pic x(20).

 working-storage section.
 01  meter.
     02 house          pic x(10).
     02 old-reading    pic 9(5).
     02 new-reading    pic 9(5).
 01  bill              pic 9(6)v99.
 01  bill-line.
     02 house-out      pic x(10).
     02 used-out       pic z(5)9.
     02 bill-out       pic $$$$,$$9.99.

 procedure division.
     open input meter-file.
     display 'House      Units       Bill'.
     perform read-meter.
     perform bill-house until house = high-values.
     close meter-file.
     stop run.

 bill-house.
     move house to house-out.
     move new-reading to bill.
     subtract old-reading from bill.
     move bill to used-out.
     multiply 0.18 by bill.
     add 9.50 to bill.
     move bill to bill-out.
     display bill-line.
     perform read-meter.

 read-meter.
     read meter-file into meter
         at end move high-values to house.
