* Ask where a passenger is going.
 identification division.
 program-id. ticket.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  port-code picture xxx.

 procedure division.
     display 'Which port? (3 letters)'.
     accept port-code.
     display 'One ticket to ' port-code ', coming up.'.
     stop run.
