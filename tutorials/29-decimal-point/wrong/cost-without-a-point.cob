* Displays the working item.
* refused: half a tank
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
 01  change-out        pic 99.99.

 procedure division.
     display 'Litres? (4 digits, at most 6000)'.
     accept litres.
     multiply litres by litre-price giving cost rounded.
     subtract cost from 100 giving change-out.
     move litres to litres-out.
     display 'Litres ' litres-out.
     display 'Cost   ' cost.
     display 'Change ' change-out.
     stop run.
