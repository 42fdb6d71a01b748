* Looks up the days before the month, and needs no loop.
 identification division.
 program-id. daynumber.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  typed-date.
     02 the-day        pic 99.
     02 the-month      pic 99.
 01  name-data         pic x(36)
         value 'JanFebMarAprMayJunJulAugSepOctNovDec'.
 01  name-table redefines name-data.
     02 month-name     pic xxx occurs 12 times.
 01  days-data         pic x(36)
         value '000031059090120151181212243273304334'.
 01  days-table redefines days-data.
     02 days-before    pic 999 occurs 12 times.
 01  day-number        pic 999.

 procedure division.
     display 'Day and month? (4 digits)'.
     accept typed-date.
     add the-day days-before(the-month) giving day-number.
     display the-day ' ' month-name(the-month)
         ' is day ' day-number.
     stop run.
