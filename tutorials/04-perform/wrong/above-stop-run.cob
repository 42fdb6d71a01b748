* The paragraph stands above stop run, and so takes it in.
* refused: two drinks that fill the item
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

 take-order.
     display 'Which drink?'.
     move spaces to drink.
     accept drink.
     display '[' drink ']'.
     stop run.
