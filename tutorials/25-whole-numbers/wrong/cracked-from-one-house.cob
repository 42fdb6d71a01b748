* Takes the cracked eggs from the red house, which may have fewer.
* refused: too few good eggs for a box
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
 01  laid              pic 9(4).
 01  good-eggs         pic 9(4).
 01  boxes             pic 999.
 01  spare             pic 9.

 procedure division.
     display 'Red house, blue house (3 digits each), cracked (2)?'.
     accept red-house.
     accept blue-house.
     accept cracked.
     subtract cracked from red-house giving laid.
     add laid blue-house giving good-eggs.
     divide good-eggs by 6 giving boxes remainder spare.
     display good-eggs ' eggs: ' boxes ' boxes and ' spare ' over'.
     stop run.
