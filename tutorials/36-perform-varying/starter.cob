* Work out a ticket's check number, and turn the ticket round.
 identification division.
 program-id. tickets.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  ticket.
     02 digit          pic 9 occurs 9 times.
 01  mirror.
     02 mirror-digit   pic 9 occurs 9 times.
 01  total             pic 999.
 01  elevens           pic 99.
 01  check-number      pic 99.
* Describe your subscripts here.

 procedure division.
     display 'Ticket number? (9 digits)'.
     accept ticket.
* Work out total, check-number and mirror, and display them.
     stop run.

* Put any paragraphs of your own here.
