      * Multiplies square tables of binary numbers.
       identification division.
       program-id. matrix.
       data division.
       working-storage section.
       01  tables.
           05  row-of occurs 120.
               10  a pic s9(4) comp occurs 120.
               10  b pic s9(4) comp occurs 120.
               10  c pic s9(9) comp occurs 120.
       01  i         pic s9(4) comp.
       01  j         pic s9(4) comp.
       01  k         pic s9(4) comp.
       01  total     pic 9(15) value 0.
       procedure division.
           perform varying i from 1 by 1 until i > 120
                   after j from 1 by 1 until j > 120
               compute a (i, j) = i + j
               compute b (i, j) = i - j + 120
           end-perform
           perform 3 times
               perform varying i from 1 by 1 until i > 120
                       after j from 1 by 1 until j > 120
                   move 0 to c (i, j)
                   perform varying k from 1 by 1 until k > 120
                       compute c (i, j) = c (i, j) + a (i, k) * b (k, j)
                   end-perform
                   add c (i, j) to total
               end-perform
           end-perform
           display total.
