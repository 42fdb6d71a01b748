* Rounds the two distances, and then adds them.
* refused: only the sum may be rounded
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
 01  reacting          pic 9(4).
 01  braking           pic 9(4).
 01  metres            pic 9(4).

 procedure division.
     display 'Speed (3 digits), then grip (7 dry, 3 wet, 1 icy)?'.
     accept speed.
     accept grip.
     compute reacting rounded = speed / 3.6.
     compute braking rounded = speed ** 2 / (254 * grip).
     add reacting braking giving metres.
     display 'Stops in ' metres ' m'.
     if metres > gap * 2
         display 'Far too close'.
     stop run.
