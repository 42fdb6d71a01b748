      * Dates and text through the intrinsic functions.
       identification division.
       program-id. functions.
       data division.
       working-storage section.
       01  n         pic 9(7).
       01  ymd       pic 9(8).
       01  words-in  pic x(20).
       01  words-out pic x(20).
       01  total     pic 9(15) value 0.
       procedure division.
           perform varying n from 150000 by 1 until n > 450000
               compute ymd = function date-of-integer (n)
               compute total = total + function integer-of-date (ymd)
               move ymd to words-in
               move function upper-case (function reverse (words-in))
                   to words-out
               compute total = total + function numval (words-out)
                   + function length (function trim (words-in))
           end-perform
           display total.
