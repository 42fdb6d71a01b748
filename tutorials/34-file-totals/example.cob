* Total the night's catch for each kind of fish.
 identification division.
 program-id. fishing.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select landing-file assign to 'landings'.

 data division.
 file section.
 fd  landing-file
     label records are standard.
 01  landing-record    pic x(15).

 working-storage section.
 01  landing.
     02 boat           pic x(10).
     02 fish           pic x.
     02 kilos          pic 999v9.
 01  totals.
     02 cod-kilos      pic 9(5)v9.
     02 cod-loads      pic 999.
     02 hake-kilos     pic 9(5)v9.
     02 hake-loads     pic 999.
     02 most-kilos     pic 999v9.
 01  best-boat         pic x(10) value 'nobody'.
 01  total-out         pic z(4)9.9.
 01  average-out       pic zz9.9.

 procedure division.
     move zeros to totals.
     open input landing-file.
     perform read-landing.
     perform count-landing until boat = high-values.
     close landing-file.
     perform show-totals.
     stop run.

 count-landing.
     if fish = 'c'
         add kilos to cod-kilos
         add 1 to cod-loads
     else
         add kilos to hake-kilos
         add 1 to hake-loads.
     if kilos > most-kilos
         move kilos to most-kilos
         move boat to best-boat.
     perform read-landing.

 show-totals.
     move cod-kilos to total-out.
     divide cod-kilos by cod-loads giving average-out rounded
         on size error move 0 to average-out.
     display 'Cod ' total-out ' kg, average ' average-out.
     move hake-kilos to total-out.
     divide hake-kilos by hake-loads giving average-out rounded
         on size error move 0 to average-out.
     display 'Hake' total-out ' kg, average ' average-out.
     display 'Biggest load: ' best-boat.

 read-landing.
     read landing-file into landing
         at end move high-values to boat.
