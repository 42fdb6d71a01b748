      * An exchange sort in the style of the older books: GO TO, and
      * subscripts of plain digits.
       identification division.
       program-id. bubble.
       data division.
       working-storage section.
       01  list.
           05  entry-no pic 9(5) occurs 3000.
       01  i            pic 9(4).
       01  j            pic 9(4).
       01  held         pic 9(5).
       01  swaps        pic 9(8) value 0.
       procedure division.
       fill-list.
           perform varying i from 1 by 1 until i > 3000
               compute entry-no (i) = function mod (i * 7919, 10007)
           end-perform.
           move 0 to i.
       next-place.
           add 1 to i.
           if i = 3000 go to finish.
           move i to j.
       next-rival.
           add 1 to j.
           if j > 3000 go to next-place.
           if entry-no (j) not < entry-no (i) go to next-rival.
           move entry-no (i) to held.
           move entry-no (j) to entry-no (i).
           move held to entry-no (j).
           add 1 to swaps.
           go to next-rival.
       finish.
           display swaps " " entry-no (1) " " entry-no (3000).
           stop run.
