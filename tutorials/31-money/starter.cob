* The yearly gas bill, less what was paid in advance.
 identification division.
 program-id. gas.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  units-used        pic 9(4).
* Describe the items you need here.

 procedure division.
     display 'Units used? (4 digits)'.
     accept units-used.
* Work out the cost and the amount due, and display them.
     stop run.
