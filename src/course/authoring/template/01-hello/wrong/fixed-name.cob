      * Always says goodbye to Grace.
      * refused: the longest name
       identification division.
       program-id. goodbye.
       data division.
       working-storage section.
       01  visitor pic x(20).
       procedure division.
           display 'Who is there?'
           accept visitor
           display 'Goodbye, Grace'
           stop run.
