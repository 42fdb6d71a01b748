* Add a tip to a bill and share it out.
 identification division.
 program-id. share.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  bill              pic 999v99.
 01  diners            pic 9.
* Describe the items for the total and the share here.

 procedure division.
     display 'Bill (5 digits), then diners (1 digit)?'.
     accept bill.
     accept diners.
* Work out the total and the share, and display them.
     stop run.
