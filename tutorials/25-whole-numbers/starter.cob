* Pack the day's eggs in boxes of six.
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
* Describe the items for the answers here.

 procedure division.
     display 'Red house, blue house (3 digits each), cracked (2)?'.
     accept red-house.
     accept blue-house.
     accept cracked.
* Work out the answers and display them.
     stop run.
