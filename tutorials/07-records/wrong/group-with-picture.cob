* The group has kept its picture.
* refused: picture
 identification division.
 program-id. shelf-mark.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  mark pic xxxxxxx.
     02  floor-no pic x.
     02  subject  pic xxx.
     02  writer   pic xxx.

 procedure division.
     display 'Shelf mark?'.
     move spaces to mark.
     accept mark.
     display 'Floor ' floor-no.
     display 'Subject ' subject.
     display 'Writer ' writer.
     stop run.
