* The back of a seed packet.
 identification division.
 program-id. seed-packet.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 data division.

 procedure division.
* Write your statements below this comment.
     stop run.
