* The fields are items of their own, not parts of mark.
* refused: a history book
 identification division.
 program-id. shelf-mark.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  mark     pic xxxxxxx.
 01  floor-no pic x.
 01  subject  pic xxx.
 01  writer   pic xxx.

 procedure division.
     display 'Shelf mark?'.
     move spaces to mark.
     accept mark.
     display 'Floor ' floor-no.
     display 'Subject ' subject.
     display 'Writer ' writer.
     stop run.
