* Looks at only the start of the answer.
* refused: starts like done
 identification division.
 program-id. shopping.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  thing.
     02  first-four picture xxxx.
     02  filler     picture xxxxxxxx.

 procedure division.
     perform ask-thing.
     perform list-thing
         until first-four = 'done'.
     display 'Happy shopping'.
     stop run.

 list-thing.
     display '[ ] ' thing.
     perform ask-thing.

 ask-thing.
     display 'What else? (or done)'.
     move spaces to thing.
     accept thing.
