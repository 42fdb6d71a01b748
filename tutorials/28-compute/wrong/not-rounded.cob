* Cuts the distance short.
* refused: a distance that rounds up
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
 01  metres            pic 9(4).

 procedure division.
     display 'Speed (3 digits), then grip (7 dry, 3 wet, 1 icy)?'.
     accept speed.
     accept grip.
     compute metres =
         speed / 3.6 + speed ** 2 / (254 * grip).
     display 'Stops in ' metres ' m'.
     if metres > gap * 2
         display 'Far too close'.
     stop run.
