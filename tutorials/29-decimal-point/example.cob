* Time a runner's laps and show the figures with their points.
 identification division.
 program-id. laps.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  lap-time          pic 99v99.
 01  race-time         pic 999v99.
 01  lap-out           pic 99.99.
 01  race-out          pic 999.9.
 01  speed-out         pic 99.999.

 procedure division.
     display 'Seconds for one lap? (4 digits: 6125 is 61.25)'.
     accept lap-time.
     multiply lap-time by 4 giving race-time.
     move lap-time to lap-out.
     move race-time to race-out.
     divide 400 by lap-time giving speed-out rounded.
     display 'Stored ' lap-time ', edited ' lap-out.
     display 'Four laps in ' race-out ' seconds'.
     display 'Speed ' speed-out ' metres a second'.
     stop run.
