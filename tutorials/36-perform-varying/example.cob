* Chart a week of sunshine.
 identification division.
 program-id. sunshine.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  week.
     02 hours          pic 9 occurs 7 times.
 01  stars.
     02 star           pic x occurs 9 times.
 01  d                 pic 9.
 01  h                 pic 99.
 01  best              pic 9.

 procedure division.
     display 'Hours of sun on each of 7 days? (7 digits)'.
     accept week.
     perform draw-day
         varying d from 1 by 1 until d > 7.
     move 1 to best.
     perform compare-day
         varying d from 2 by 1 until d > 7.
     display 'The sunniest was day ' best.
     stop run.

 draw-day.
     move spaces to stars.
     perform add-mark
         varying h from 1 by 1 until h > hours(d).
     display 'Day ' d ' ' stars.

 add-mark.
     move '*' to star(h).

 compare-day.
     if hours(d) > hours(best)
         move d to best.
