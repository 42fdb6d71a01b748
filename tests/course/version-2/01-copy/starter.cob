       identification division.
       program-id. tag.
       data division.
       working-storage section.
       01  tag pic x(3) value 'abc'.
       procedure division.
           display tag
           stop run.
