* Fill in a prize cheque.
 identification division.
 program-id. cheque.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  prize             pic 9(5)v99.
 01  tax               pic 9(5)v99.
 01  drawn-on          pic 9(6) value 820614.
 01  account           pic 9(9) value 407118265.
 01  date-out          pic 99/99/99.
 01  account-out       pic 999b999b999.
 01  prize-out         pic $zz,zz9.99.
 01  tax-out           pic $zz,zz9.99 blank when zero.
 01  pay-out           pic $**,**9.99.

 procedure division.
     display 'Prize? (7 digits: 0012550 is 125.50)'.
     accept prize.
     move 0 to tax.
     if prize > 1000
         compute tax rounded = (prize - 1000) * 0.1.
     move drawn-on to date-out.
     move account to account-out.
     move prize to prize-out.
     move tax to tax-out.
     subtract tax from prize giving pay-out.
     display 'Date ' date-out '  Account ' account-out.
     display 'Prize ' prize-out.
     display 'Tax   ' tax-out.
     display 'Pay   ' pay-out.
     stop run.
