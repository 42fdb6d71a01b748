* Performs the paragraph once, and has its statements twice.
* refused: in 2 places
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
     display 'Thank you'.
     stop run.
 take-order.
     display 'Which drink?'.
     move spaces to drink.
     accept drink.
     display '[' drink ']'.
     display 'Which drink?'.
     move spaces to drink.
     accept drink.
     display '[' drink ']'.
