* Other level numbers, and a group within the record.
 identification division.
 program-id. shelf-mark.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  mark.
     05  floor-no pic x.
     05  book.
         10  subject pic x(3).
         10  writer  pic x(3).

 procedure division.
     display 'Shelf mark?'.
     move spaces to mark.
     accept mark.
     display 'Floor ' floor-no.
     display 'Subject ' subject.
     display 'Writer ' writer.
     stop run.
