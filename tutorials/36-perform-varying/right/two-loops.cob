* Adds up in one loop, and turns the ticket round in another that
* counts down.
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
 01  opposite          pic 99.

 procedure division.
     display 'Ticket number? (9 digits)'.
     accept ticket.
     move 0 to total.
     perform take-digit
         varying n from 1 by 1 until n > 9.
     move 1 to opposite.
     perform copy-digit
         varying n from 9 by -1 until n = 0.
     divide 11 into total giving elevens.
     compute check-number = total - 11 * elevens.
     display 'Total ' total ', check ' check-number.
     display 'Backwards ' mirror.
     stop run.

 take-digit.
     compute total = total + digit(n) * n.

 copy-digit.
     move digit(n) to mirror-digit(opposite).
     add 1 to opposite.
