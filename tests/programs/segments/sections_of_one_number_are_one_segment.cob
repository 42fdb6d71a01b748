*> Sections with the same number form one segment, so going between them undoes no ALTER.
identification division.
program-id. test-program.
procedure division.
one section 70.
begin.
    alter fork to second-way.
    go to fork.
between section 10.
unused.
    display "between".
two section 70.
fork.
    go to first-way.
first-way.
    display "first".
second-way.
    display "second".

*> output: second
