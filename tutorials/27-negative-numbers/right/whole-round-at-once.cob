* Adds the strokes first, so that only one item needs a sign.
 identification division.
 program-id. golf.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  half-par          pic 99 value 36.
 01  first-strokes     pic 99.
 01  second-strokes    pic 99.
 01  all-strokes       pic 999.
 01  whole-round       pic s999.
* No sign here, on purpose: it shows the size of the difference.
 01  margin            pic 999.

 procedure division.
     display 'Strokes for each half? (2 digits each)'.
     accept first-strokes.
     accept second-strokes.
     add first-strokes second-strokes giving all-strokes.
     subtract half-par half-par from all-strokes
         giving whole-round.
     move whole-round to margin.
     if whole-round is positive
         display margin ' over par'
     else if whole-round = 0
         display 'Level par'
     else
         display margin ' under par'.
     stop run.
