*> An independent segment is in its initial state when control falls into it from the section
*> before.
identification division.
program-id. test-program.
data division.
working-storage section.
01  visits pic 9 value 0.
procedure division.
main section.
begin.
    add 1 to visits.
overlay section 60.
fork.
    go to first-way.
first-way.
    display "first".
    alter fork to second-way.
    if visits < 2 go to begin.
    stop run.
second-way.
    display "second".

*> output: first
*> output: first
