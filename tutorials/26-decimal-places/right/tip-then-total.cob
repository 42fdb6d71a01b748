* Rounds the tip, and adds it to the bill.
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
 01  tip               pic 999v99.
 01  with-tip          pic 999v99.
 01  each-pays         pic 999v99.

 procedure division.
     display 'Bill (5 digits), then diners (1 digit)?'.
     accept bill.
     accept diners.
     multiply bill by 0.15 giving tip rounded.
     add bill tip giving with-tip
         on size error display 'Call the manager'
         not on size error perform share-out.
     stop run.

 share-out.
     divide diners into with-tip giving each-pays rounded.
     display 'Total ' with-tip ', each ' each-pays.
