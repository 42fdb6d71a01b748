* Keeps the units in too small an item.
* refused: a hungry factory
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
 01  used              pic 9(4).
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
     subtract old-reading from new-reading giving used.
     move house to house-out.
     move used to used-out.
     compute bill-out = 9.50 + used * 0.18.
     display bill-line.
     perform read-meter.

 read-meter.
     read meter-file into meter
         at end move high-values to house.
