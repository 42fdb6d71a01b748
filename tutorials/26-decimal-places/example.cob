* Price a piece of cheese by its weight.
 identification division.
 program-id. cheese.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  price-per-kilo    pic 99v99 value 18.75.
 01  kilos             pic 9v999.
 01  exact-cost        pic 999v9(5).
 01  cut-cost          pic 999v99.
 01  till-cost         pic 99v99.

 procedure division.
     display 'Weight? (4 digits: 0250 is 0.250 kg)'.
     accept kilos.
     multiply kilos by price-per-kilo giving exact-cost.
     multiply kilos by price-per-kilo giving cut-cost.
     display 'Exact   ' exact-cost.
     display 'Cut     ' cut-cost.
     move 0 to till-cost.
     multiply kilos by price-per-kilo giving till-cost rounded
         on size error display 'Too much for the till'.
     display 'Rounded ' till-cost.
     stop run.
