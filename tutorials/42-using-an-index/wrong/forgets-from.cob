* Rewrites the record as it was read.
* refused: the cat goes to the lobby
 identification division.
 program-id. mover.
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
     select index-file assign to 'storeindex'.

 data division.
 file section.
 fd  store-file
     label records are standard.
 01  store-record      pic x(36).
 fd  index-file
     label records are standard.
 01  index-record      pic x(6).

 working-storage section.
 01  item.
     02 item-tag       pic x(4).
     02 item-name      pic x(22).
     02 item-place     pic x(10).
 01  next-entry        pic x(6).
 01  index-table.
     02 index-entry occurs 20 times.
         03 entry-tag  pic x(4).
         03 entry-slot pic 99.
 01  entries           pic 99.
 01  e                 pic 99.
 01  slot              pic 99.
 01  wanted            pic x(4).

 procedure division.
     perform load-index.
     open i-o store-file.
     perform ask-tag.
     perform find-item until wanted = 'done'.
     close store-file.
     stop run.

 find-item.
     perform look-up.
     if slot = 0
         display 'No object has the tag ' wanted
     else
         perform fetch-item
         display item-name item-place
         perform move-item.
     perform ask-tag.

 move-item.
     display 'New place?'.
     move spaces to item-place.
     accept item-place.
     rewrite store-record
         invalid key display 'No such slot'.

 look-up.
     move 0 to slot.
     perform try-entry
         varying e from 1 by 1 until e > entries or slot > 0.

 try-entry.
     if entry-tag(e) = wanted
         move entry-slot(e) to slot.

 fetch-item.
     read store-file into item
         invalid key
             display 'The index is out of date'
             close store-file
             stop run.

 ask-tag.
     display 'Tag? (or done)'.
     move spaces to wanted.
     accept wanted.

 load-index.
     move 0 to entries.
     open input index-file.
     perform read-entry.
     perform keep-entry
         until next-entry = high-values or entries = 20.
     close index-file.

 keep-entry.
     add 1 to entries.
     move next-entry to index-entry(entries).
     perform read-entry.

 read-entry.
     read index-file into next-entry
         at end move high-values to next-entry.
