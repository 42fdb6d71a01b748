* Keeps one total, and finds what is over without REMAINDER.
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
 01  packed            pic 9(4).
 01  good-eggs         pic 9(4).
 01  boxes             pic 999.
 01  spare             pic 9.

 procedure division.
     display 'Red house, blue house (3 digits each), cracked (2)?'.
     accept red-house.
     accept blue-house.
     accept cracked.
     move red-house to good-eggs.
     add blue-house to good-eggs.
     subtract cracked from good-eggs.
     divide 6 into good-eggs giving boxes.
     multiply boxes by 6 giving packed.
     subtract packed from good-eggs giving spare.
     display good-eggs ' eggs: ' boxes ' boxes and ' spare ' over'.
     stop run.
