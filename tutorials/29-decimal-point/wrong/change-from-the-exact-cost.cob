* Rounds the change by itself, so that a cent can go astray.
* refused: a cost that ends in half a cent
 identification division.
 program-id. pump.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  litre-price       pic 9v999 value 1.459.
 01  litres            pic 99v99.
 01  cost              pic 99v99.
 01  litres-out        pic 99.99.
 01  cost-out          pic 99.99.
 01  change-out        pic 99.99.

 procedure division.
     display 'Litres? (4 digits, at most 6000)'.
     accept litres.
     multiply litres by litre-price giving cost rounded.
     compute change-out rounded = 100 - litres * litre-price.
     move litres to litres-out.
     move cost to cost-out.
     display 'Litres ' litres-out.
     display 'Cost   ' cost-out.
     display 'Change ' change-out.
     stop run.
