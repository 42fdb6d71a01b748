* Shares the total as it was before rounding.
* refused: half a cent in the total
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
 01  with-tip          pic 999v99.
 01  each-pays         pic 999v99.

 procedure division.
     display 'Bill (5 digits), then diners (1 digit)?'.
     accept bill.
     accept diners.
     multiply bill by 1.15 giving with-tip rounded
         on size error
             display 'Call the manager'
             stop run.
     compute each-pays rounded = bill * 1.15 / diners.
     display 'Total ' with-tip ', each ' each-pays.
     stop run.
