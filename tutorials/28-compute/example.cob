* See how savings grow, and what they are worth each month.
 identification division.
 program-id. savings.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  deposit           pic 9(4).
 01  percent           pic 99v9 value 5.
 01  years             pic 99 value 10.
 01  one-year          pic 9(6).
 01  final-sum         pic 9(6).
 01  monthly-gain      pic 9(4).

 procedure division.
     display 'Deposit? (4 digits)'.
     accept deposit.
     compute one-year = deposit + deposit * percent / 100.
     compute final-sum rounded =
         deposit * (1 + percent / 100) ** years.
     compute monthly-gain = (final-sum - deposit) / (years * 12).
     display 'After one year ' one-year.
     display 'After ' years ' years ' final-sum.
     display 'Gain a month   ' monthly-gain.
     if final-sum > deposit * 2
         display 'Your money has doubled'.
     stop run.
