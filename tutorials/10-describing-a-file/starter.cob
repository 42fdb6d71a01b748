* Start an empty diary for the beehives.
 identification division.
 program-id. new-diary.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
* Name the file here.

 data division.
* Describe the file here.

 procedure division.
     open output hive-file.
     close hive-file.
     display 'The diary is ready'.
     stop run.
