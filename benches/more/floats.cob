      * Sums a series in floating point.
       identification division.
       program-id. floats.
       data division.
       working-storage section.
       01  n     pic 9(7) comp.
       01  term comp-2.
       01  total comp-2 value 0.
       01  shown pic 9.9(5).
       procedure division.
           perform varying n from 1 by 1 until n > 200000
               compute term = 1 / n
               compute total = total + term * term
           end-perform
           move total to shown
           display shown.
