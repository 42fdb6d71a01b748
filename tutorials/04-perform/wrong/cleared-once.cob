* Clears the item before the first drink only.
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
     move spaces to drink.
     perform take-order.
     perform take-order.
     display 'Thank you'.
     stop run.

 take-order.
     display 'Which drink?'.
     accept drink.
     display '[' drink ']'.
