* Lists the first answer without testing it.
* refused: nothing to buy
 identification division.
 program-id. shopping.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  thing picture xxxxxxxxxxxx.

 procedure division.
     perform ask-thing.
     perform list-thing.
     perform list-thing
         until thing = 'done'.
     display 'Happy shopping'.
     stop run.

 list-thing.
     display '[ ] ' thing.
     perform ask-thing.

 ask-thing.
     display 'What else? (or done)'.
     move spaces to thing.
     accept thing.
