* Rounds each part to two decimals.
* refused: just under a half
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
 01 a pic 9(4)v99.
 01 b pic 9(5)v99.

 procedure division.
     display 'Speed (3 digits), then grip (7 dry, 3 wet, 1 icy)?'.
     accept speed.
     accept grip.
     compute a rounded = speed / 3.6
     compute b rounded = speed * speed / 254 / grip
     compute metres rounded = a + b.
     display 'Stops in ' metres ' m'.
     if metres > 2 * gap display 'Far too close'.
     stop run.
