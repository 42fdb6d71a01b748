* Another name and a counted picture, cleared before use.
 identification division.
 program-id. luggage.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  port-code picture xxx.
 01  berth-no  pic x(4).

 procedure division.
     display 'Which port? (3 letters)'.
     accept port-code.
     display 'Which cabin? (4 characters)'.
     move spaces to berth-no.
     accept berth-no.
     display 'Cabin ', berth-no, ' to ' port-code.
     stop run.
