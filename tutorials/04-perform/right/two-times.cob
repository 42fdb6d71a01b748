* Counts the turns, and asks in a paragraph of its own.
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
     perform take-order 2 times.
     display 'Thank you'.
     stop run.

 take-order.
     perform ask-drink.
     display '[' drink ']'.

 ask-drink.
     display 'Which drink?'.
     move spaces to drink.
     accept drink.
