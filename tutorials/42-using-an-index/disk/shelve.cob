* Put each of the museum's objects in the slot it is listed for.
 identification division.
 program-id. shelve.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select object-list assign to 'objects'.
     select store-file assign to 'store,rel'
         organization is relative
         access is random
         relative key is slot.

 data division.
 file section.
 fd  object-list
     label records are standard.
 01  list-record       pic x(38).
 fd  store-file
     label records are standard.
 01  store-record      pic x(36).

 working-storage section.
 01  listing.
     02 listed-slot    pic 99.
     02 listed-item    pic x(36).
 01  slot              pic 99.

 procedure division.
     open input object-list
          output store-file.
     perform read-listing.
     perform shelve-item until listing = high-values.
     close object-list store-file.
     stop run.

 shelve-item.
     move listed-slot to slot.
     write store-record from listed-item
         invalid key display 'Slot ' slot ' is taken'.
     perform read-listing.

 read-listing.
     read object-list into listing
         at end move high-values to listing.
