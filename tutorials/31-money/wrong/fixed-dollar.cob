* Has a $ that does not float.
* refused: a mild winter
 identification division.
 program-id. gas.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  units-used        pic 9(4).
 01  cost              pic 9(5)v99.
 01  money-out         pic $zz,zz9.99CR.

 procedure division.
     display 'Units used? (4 digits)'.
     accept units-used.
     multiply units-used by 1.37 giving cost.
     move cost to money-out.
     display 'Cost ' money-out.
     subtract 600 from cost giving money-out.
     display 'Due  ' money-out.
     stop run.
