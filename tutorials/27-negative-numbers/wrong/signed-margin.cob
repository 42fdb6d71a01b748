* Gives a sign to the item that is shown.
* refused: a good first half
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
 01  first-half        pic s99.
 01  second-half       pic s99.
 01  whole-round       pic s999.
* No sign here, on purpose: it shows the size of the difference.
 01  margin            pic s999.

 procedure division.
     display 'Strokes for each half? (2 digits each)'.
     accept first-strokes.
     accept second-strokes.
     subtract half-par from first-strokes giving first-half.
     subtract half-par from second-strokes giving second-half.
     add first-half second-half giving whole-round.
     move whole-round to margin.
     if whole-round is positive
         display margin ' over par'
     else if whole-round = 0
         display 'Level par'
     else
         display margin ' under par'.
     stop run.
