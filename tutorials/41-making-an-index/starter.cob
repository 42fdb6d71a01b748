* Make an index of the objects on show, by place.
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
* Describe an entry of the index, and any other items.
 01  slot              pic 99.
 01  entries           pic 99.

 procedure division.
     open input store-file
          output index-file.
     move 0 to entries.
* Write an entry for each object that is on show.
     close store-file index-file.
     display entries ' objects are on show'.
     stop run.

* Put any paragraphs of your own here.
