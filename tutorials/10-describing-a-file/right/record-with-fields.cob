* The record is a group whose fields add up to 30.
 identification division.
 program-id. new-diary.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select hive-file assign 'hives'.

 data division.
 file section.
 fd  hive-file label record is standard.
 01  diary-entry.
     02  hive-no pic xx.
     02  remark  pic x(28).

 procedure division.
     open output hive-file.
     close hive-file.
     display 'The diary is ready'.
     stop run.
