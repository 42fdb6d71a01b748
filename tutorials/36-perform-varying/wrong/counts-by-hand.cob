* Counts for itself, with no VARYING.
* refused: varying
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
 01  n                 pic 99.
 01  opposite          pic 9.

 procedure division.
     display 'Ticket number? (9 digits)'.
     accept ticket.
     move 0 to total.
     move 1 to n.
     perform take-digit 9 times.
     divide total by 11 giving elevens remainder check-number.
     display 'Total ' total ', check ' check-number.
     display 'Backwards ' mirror.
     stop run.

 take-digit.
     compute total = total + digit(n) * n.
     subtract n from 10 giving opposite.
     move digit(n) to mirror-digit(opposite).
     add 1 to n.
