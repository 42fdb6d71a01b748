* Leaves out one header.
* refused: without the header
 identification division.
 program-id. new-diary.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
     select hive-file assign to 'hives'.

 data division.
 file section.
 fd  hive-file
     label records are standard.
 01  hive-record pic x(30).

 procedure division.
     open output hive-file.
     close hive-file.
     display 'The diary is ready'.
     stop run.
