* Follow the temperature at a mountain hut through the night.
 identification division.
 program-id. frost.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  at-dusk           pic s99 value +4.
 01  night-fall        pic 99.
 01  morning-rise      pic 99 value 5.
 01  at-dawn           pic s99.
 01  at-noon           pic s99.

 procedure division.
     display 'Degrees lost in the night? (2 digits)'.
     accept night-fall.
     subtract night-fall from at-dusk giving at-dawn.
     add at-dawn morning-rise giving at-noon.
     display 'Dusk ' at-dusk ', dawn ' at-dawn ', noon ' at-noon.
     if at-dawn < 0
         display 'Ice on the path'.
     if at-noon is negative
         display 'No thaw today'.
     stop run.
