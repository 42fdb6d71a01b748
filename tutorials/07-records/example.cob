* Build the code that is stamped on a ticket.
 identification division.
 program-id. ticket-code.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  ticket.
     02  port-code pic xxx.
     02  sails-at  pic xxxx.
     02  seat      pic xxx.

 procedure division.
     move spaces to ticket.
     display 'Port?'.
     accept port-code.
     display 'Time?'.
     accept sails-at.
     display 'Seat?'.
     accept seat.
     display 'Stamp ' ticket ' for seat ' seat.
     stop run.
