* Keeps the edited cost, and works it out again for the change.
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
 01  to-pay            pic 999v99.
 01  litres-out        pic 99.99.
 01  cost-out          pic 99.99.
 01  change-out        pic 99.99.

 procedure division.
     display 'Litres? (4 digits, at most 6000)'.
     accept litres.
     compute cost-out rounded = litres * litre-price.
     compute to-pay rounded = litres * litre-price.
     compute change-out = 100 - to-pay.
     move litres to litres-out.
     display 'Litres ' litres-out.
     display 'Cost   ' cost-out.
     display 'Change ' change-out.
     stop run.
