* A guest's bill at a grand hotel.
 identification division.
 program-id. hotel.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  nightly-rate      pic 999v99 value 289.50.
 01  deposit           pic 9(4)v99 value 1000.
 01  nights            pic 99.
 01  charges           pic 9(5)v99.
 01  balance           pic s9(5)v99.
 01  money-out         pic $$$,$$9.99.
 01  balance-out       pic $$$,$$9.99CR.

 procedure division.
     display 'How many nights? (2 digits)'.
     accept nights.
     multiply nights by nightly-rate giving charges.
     subtract deposit from charges giving balance.
     move charges to money-out.
     display 'Room    ' money-out.
     move deposit to money-out.
     display 'Deposit ' money-out.
     move balance to balance-out.
     display 'Balance ' balance-out.
     stop run.
