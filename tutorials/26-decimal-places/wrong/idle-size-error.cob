* Tests the bill with IF, and has a SIZE ERROR that never happens.
* refused: size error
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
     if bill > 869.56
         display 'Call the manager'
         stop run.
     multiply bill by 1.15 giving with-tip rounded.
     divide with-tip by diners giving each-pays rounded
         on size error stop run.
     display 'Total ' with-tip ', each ' each-pays.
     stop run.
