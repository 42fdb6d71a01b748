* Hides the leading zeros of the ticket number.
* refused: a diamond ring
 identification division.
 program-id. pawn.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  ticket            pic 9(6).
 01  loan              pic 9(4)v99.
 01  due-date          pic 9(8) value 19830131.
 01  ticket-out        pic zz9b999.
 01  due-out           pic 9999/99/99.
 01  loan-out          pic $*,**9.99.
 01  fee-out           pic $zz9.99 blank when zero.

 procedure division.
     display 'Ticket number, then loan? (6 digits each)'.
     accept ticket.
     accept loan.
     move ticket to ticket-out.
     move due-date to due-out.
     move loan to loan-out.
     if loan < 20
         move 0 to fee-out
     else
         compute fee-out rounded = loan * 0.04.
     display 'No. ' ticket-out ' due ' due-out.
     display 'Loan ' loan-out ' fee ' fee-out.
     stop run.
