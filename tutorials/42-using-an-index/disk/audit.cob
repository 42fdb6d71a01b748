* List every object in the museum's store.
 identification division.
 program-id. audit.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select store-file assign to 'store,rel'
         organization is relative
         access is sequential.

 data division.
 file section.
 fd  store-file
     label records are standard.
 01  store-record      pic x(36).

 working-storage section.
 01  item              pic x(36).

 procedure division.
     open input store-file.
     perform read-item.
     perform show-item until item = high-values.
     close store-file.
     stop run.

 show-item.
     display item.
     perform read-item.

 read-item.
     read store-file into item
         at end move high-values to item.
