* How far does a car travel before it stops?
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
* Work out metres, display it, and warn if need be.
     stop run.
