* List the log of birds.
 identification division.
 program-id. bird-list.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select bird-file assign to 'birds'.

 data division.
 file section.
 fd  bird-file
     label records are standard.
 01  bird-record pic x(16).

 working-storage section.
 01  sighting.
     02  seen-at     pic x(4).
     02  bird        pic x(12).

 procedure division.
* Open the file, loop through it and close it here.
     display 'End of the log'.
     stop run.

* Write your paragraphs here, below stop run.
