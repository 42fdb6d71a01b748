* Needs no flag: an empty slot is taken to be in the basement.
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
 01  slot              pic 99.
 01  entries           pic 99.

 procedure division.
     open input store-file
          output index-file.
     move 0 to entries.
     move 1 to slot.
     perform index-slot 20 times.
     close store-file index-file.
     display entries ' objects are on show'.
     stop run.

 index-slot.
     read store-file into item
         invalid key move 'Basement' to item-place.
     if item-place not = 'Basement'
         move item-place to entry-place
         move slot to entry-slot
         write index-record from index-entry
         add 1 to entries.
     add 1 to slot.
