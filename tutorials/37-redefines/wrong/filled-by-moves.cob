* Fills the table by MOVE, so that REDEFINES does nothing.
* refused: is idle
 identification division.
 program-id. daynumber.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  typed-date.
     02 the-day        pic 99.
     02 the-month      pic 99.
 01  names pic x(36).
 01  name-table redefines names.
     02 m-name pic xxx occurs 12.
 01  lengths pic x(24).
 01  length-table redefines lengths.
     02 m-days pic 99 occurs 12.
 01  m pic 99.
 01  day-no pic 999 value 0.

 procedure division.
     display 'Day and month? (4 digits)'.
     accept typed-date.
     move 'Jan' to m-name(1) move 31 to m-days(1)
     move 'Feb' to m-name(2) move 28 to m-days(2)
     move 'Mar' to m-name(3) move 31 to m-days(3)
     move 'Apr' to m-name(4) move 30 to m-days(4)
     move 'May' to m-name(5) move 31 to m-days(5)
     move 'Jun' to m-name(6) move 30 to m-days(6)
     move 'Jul' to m-name(7) move 31 to m-days(7)
     move 'Aug' to m-name(8) move 31 to m-days(8)
     move 'Sep' to m-name(9) move 30 to m-days(9)
     move 'Oct' to m-name(10) move 31 to m-days(10)
     move 'Nov' to m-name(11) move 30 to m-days(11)
     move 'Dec' to m-name(12) move 31 to m-days(12)
     perform varying m from 1 by 1 until m >= the-month
         add m-days(m) to day-no
     end-perform
     add the-day to day-no
     display the-day ' ' m-name(the-month) ' is day ' day-no.
     stop run.

