*> An external switch starts as the run sets it, and SET changes it.
identification division.
program-id. test-program.
environment division.
configuration section.
special-names.
    switch-1 is first-switch on status is first-on off status is first-off
    switch-2 is second-switch on second-on.
procedure division.
    if first-on and not second-on display "as started".
    set first-switch to off second-switch to on.
    if first-off and second-on display "as set".

*> arguments: --switch 1
*> output: as started
*> output: as set
