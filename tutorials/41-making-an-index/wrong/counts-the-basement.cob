* Counts every object, on show or not.
* refused: the five objects
 identification division.
 program-id. places.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select store-file assign to 'store,rel'
         organization is relative
         access is random
         relative key is slot.
     select index-file assign to 'placeindex'.

 data division.
 file section.
 fd  store-file
     label records are standard.
 01  store-record      pic x(36).
 fd  index-file
     label records are standard.
 01  index-record      pic x(12).

 working-storage section.
 01  item.
     02 item-tag       pic x(4).
     02 item-name      pic x(22).
     02 item-place     pic x(10).
 01  index-entry.
     02 entry-place    pic x(10).
     02 entry-slot     pic 99.
 01  found             pic x.
 01  slot              pic 99.
 01  entries           pic 99.

 procedure division.
     open input store-file
          output index-file.
     move 0 to entries.
     perform index-slot
         varying slot from 1 by 1 until slot > 20.
     close store-file index-file.
     display entries ' objects are on show'.
     stop run.

 index-slot.
     move 'y' to found.
     read store-file into item
         invalid key move 'n' to found.
     if found = 'y' and item-place not = 'Basement'
         move item-place to entry-place
         move slot to entry-slot
         write index-record from index-entry.
     if found = 'y'
         add 1 to entries.
