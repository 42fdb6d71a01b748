      * Loan payments: powers, and quotients inside formulas.
       identification division.
       program-id. compound.
       data division.
       working-storage section.
       01  n       pic 9(6).
       01  rate    pic 99v99.
       01  payment pic 9(7)v99.
       01  total   pic 9(13)v99 value 0.
       procedure division.
           perform varying n from 1 by 1 until n > 40000
               compute rate = 2 + function mod (n, 700) / 100
               compute payment rounded = (10000 + n) * (rate / 1200)
                   / (1 - 1 / (1 + rate / 1200) ** 60)
               add payment to total
               compute payment rounded = n / 7 * rate + n / 3
               add payment to total
           end-perform
           display total.
