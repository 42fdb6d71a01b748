* Works out the two distances apart, to four decimal places.
 identification division.
 program-id. stopping.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  speed             pic 999.
 01  grip              pic v9.
 01  gap               pic 99 value 40.
 01  reacting          pic 9(5)v9(4).
 01  braking           pic 9(5)v9(4).
 01  metres            pic 9(4).

 procedure division.
     display 'Speed (3 digits), then grip (7 dry, 3 wet, 1 icy)?'.
     accept speed.
     accept grip.
     compute reacting = speed / 3.6.
     compute braking = speed * speed / 254 / grip.
     add reacting braking giving metres rounded.
     display 'Stops in ' metres ' m'.
     if metres - gap > gap
         display 'Far too close'.
     stop run.
