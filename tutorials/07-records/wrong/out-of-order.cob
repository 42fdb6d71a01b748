* The writer is described before the subject.
* refused: a history book
 identification division.
 program-id. shelf-mark.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  mark.
     02  floor-no pic x.
     02  writer   pic xxx.
     02  subject  pic xxx.

 procedure division.
     display 'Shelf mark?'.
     move spaces to mark.
     accept mark.
     display 'Floor ' floor-no.
     display 'Subject ' subject.
     display 'Writer ' writer.
     stop run.
