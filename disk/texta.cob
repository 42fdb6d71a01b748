*
* Say here what the program does.
*
 identification division.
 program-id. untitled.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.

 procedure division.
     stop run.
