* Adds to the spare copy that is there.
* refused: other odd numbers
 identification division.
 program-id. locker-copy.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select locker-file assign to 'lockers'.
     select optional spare-file assign to 'spare'.

 data division.
 file section.
 fd  locker-file
     label records are standard.
 01  locker-record pic x(18).
 fd  spare-file
     label records are standard.
 01  spare-record pic x(18).

 working-storage section.
 01  locker.
     02  locker-no   pic xxx.
     02  holder      pic x(15).

 procedure division.
     open input locker-file.
     open extend spare-file.
     perform read-locker.
     perform copy-locker
         until locker-no = high-values.
     close locker-file.
     close spare-file.
     display 'Copied'.
     stop run.

 copy-locker.
     write spare-record from locker.
     perform read-locker.

 read-locker.
     read locker-file into locker
         at end move high-values to locker-no.
