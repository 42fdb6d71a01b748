* What would you weigh on another planet?
 identification division.
 program-id. planets.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  planet-data.
     02 filler         pic x(10) value 'Mercury038'.
     02 filler         pic x(10) value 'Venus  090'.
     02 filler         pic x(10) value 'Mars   038'.
     02 filler         pic x(10) value 'Jupiter253'.
 01  planet-table redefines planet-data.
     02 planet occurs 4 times.
         03 planet-name pic x(7).
         03 gravity    pic 9v99.
 01  p                 pic 9.
 01  weight            pic 999.
 01  weight-out        pic zzz9.9.

 procedure division.
     display 'Your weight on Earth? (3 digits)'.
     accept weight.
     perform show-planet
         varying p from 1 by 1 until p > 4.
     stop run.

 show-planet.
     multiply weight by gravity(p) giving weight-out.
     display planet-name(p) weight-out.
