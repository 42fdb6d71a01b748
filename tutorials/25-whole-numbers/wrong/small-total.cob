* Has only three digits for the eggs of both houses.
* refused: more than a thousand eggs
 identification division.
 program-id. eggs.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  red-house         pic 999.
 01  blue-house        pic 999.
 01  cracked           pic 99.
 01  laid              pic 999.
 01  good-eggs         pic 9(4).
 01  boxes             pic 999.
 01  spare             pic 9.

 procedure division.
     display 'Red house, blue house (3 digits each), cracked (2)?'.
     accept red-house.
     accept blue-house.
     accept cracked.
     add red-house blue-house giving laid.
     subtract cracked from laid giving good-eggs.
     divide good-eggs by 6 giving boxes remainder spare.
     display good-eggs ' eggs: ' boxes ' boxes and ' spare ' over'.
     stop run.
