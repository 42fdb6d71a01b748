      * Shows the farewell in two parts.
       identification division.
       program-id. goodbye.
       data division.
       working-storage section.
       01  visitor pic x(20).
       procedure division.
           display 'Who is there?'
           accept visitor
           display 'Goodbye, ' with no advancing
           display visitor
           stop run.
