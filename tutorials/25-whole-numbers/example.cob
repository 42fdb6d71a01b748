* Count a bakery's buns and bag what is left at closing time.
 identification division.
 program-id. buns.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  trays             pic 99.
 01  buns-per-tray     pic 99 value 24.
 01  from-yesterday    pic 99 value 7.
 01  sold              pic 999 value 90.
 01  baked             pic 999.
 01  on-sale           pic 9(4).
 01  unsold            pic 9(4).
 01  bags              pic 999.
 01  loose             pic 9.

 procedure division.
     display 'How many trays? (2 digits)'.
     accept trays.
     multiply trays by buns-per-tray giving baked.
     add baked from-yesterday giving on-sale.
     subtract sold from on-sale giving unsold.
     divide unsold by 5 giving bags remainder loose.
     display 'Baked ' baked ', on sale ' on-sale.
     display 'Unsold ' unsold ': ' bags ' bags and ' loose ' over'.
     stop run.
