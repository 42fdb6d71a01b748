*> In COBOL-68, 01 name COPY text gives the copied record that name.
identification division.
program-id. test-program.
data division.
working-storage section.
01  mine copy person.
01  yours copy fields.
procedure division.
    display mine yours.

*> file person.cpy: 01 person. 05 initial-1 pic x value "p".
*> file fields.cpy: 05 initial-2 pic x value "q".
*> output: pq
