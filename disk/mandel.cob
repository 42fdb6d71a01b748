*
* Draws the Mandelbrot set in characters.
* To look closer, try -0.95, 0.40 and 0.006 as the first three values.
*
 identification division.
 program-id. mandel.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  left-edge          pic s9v9(6) value is -2.15.
 01  top-edge           pic s9v9(6) value is 1.1.
 01  cell-width         pic s9v9(6) value is 0.044.

* A point's shade tells how many turns it takes to fly away.
 01  shade-data         pic x(40) value is
     '   ...,,::--==+++****%%%%%%%%%%%%%%%%%%@'.
 01  shade-table redefines shade-data.
     02 shade           pic x occurs 40 times.
 01  turns              pic 99.

 01  picture-line.
     02 cell            pic x occurs 70 times.
 01  across             pic 99.
 01  downward           pic 99.
 01  point-x            pic s99v9(6).
 01  point-y            pic s99v9(6).
 01  x                  pic s99v9(6).
 01  y                  pic s99v9(6).
 01  next-x             pic s99v9(6).

 procedure division.
     perform draw-line
         varying downward from 0 by 1 until downward > 20.
     stop run.

 draw-line.
*    A character is about two and a half times as tall as it is wide.
     compute point-y = top-edge - downward * cell-width * 2.5.
     perform draw-cell
         varying across from 1 by 1 until across > 70.
     display picture-line.

 draw-cell.
     compute point-x = left-edge + across * cell-width.
     move 0 to x y.
     perform square-and-add
         varying turns from 1 by 1
         until turns = 40 or x * x + y * y > 4.
     move shade(turns) to cell(across).

 square-and-add.
     compute next-x = x * x - y * y + point-x.
     compute y = 2 * x * y + point-y.
     move next-x to x.
