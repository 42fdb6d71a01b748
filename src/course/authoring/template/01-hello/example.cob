       identification division.
       program-id. hello.
       data division.
       working-storage section.
       01  visitor pic x(20).
       procedure division.
           display 'Who is there?'
           accept visitor
           display 'Hello, ' visitor
           stop run.
