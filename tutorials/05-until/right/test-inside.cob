* Asks at the top of the loop, and tests before listing.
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
     move spaces to thing.
     perform list-thing
         until thing = 'done'.
     display 'Happy shopping'.
     stop run.

 list-thing.
     perform ask-thing.
     if thing is not equal to 'done'
         display '[ ] ' thing.

 ask-thing.
     display 'What else? (or done)'.
     move spaces to thing.
     accept thing.
