* The tail of the first drink shows after the second.
* refused: a short drink after a long one
 identification division.
 program-id. cafe-order.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  drink picture xxxxxxxx.

 procedure division.
     display 'Table for two'.
     perform take-order.
     perform take-order.
     display 'Thank you'.
     stop run.

 take-order.
     display 'Which drink?'.
     accept drink.
     display '[' drink ']'.
