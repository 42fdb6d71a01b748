* Swaps the lengths of two months, which the year as a whole
* hides.
* refused: a day in July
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
 01  month-data.
     02 filler         pic x(20) value 'Jan31Feb28Mar31Apr30'.
     02 filler         pic x(20) value 'May31Jun31Jul30Aug31'.
     02 filler         pic x(20) value 'Sep30Oct31Nov30Dec31'.
 01  month-table redefines month-data.
     02 month occurs 12 times.
         03 month-name pic xxx.
         03 month-days pic 99.
 01  m                 pic 99.
 01  day-number        pic 999.

 procedure division.
     display 'Day and month? (4 digits)'.
     accept typed-date.
     move the-day to day-number.
     perform add-month
         varying m from 1 by 1 until m = the-month.
     display the-day ' ' month-name(the-month)
         ' is day ' day-number.
     stop run.

 add-month.
     add month-days(m) to day-number.
