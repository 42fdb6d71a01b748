*> After an ALTER of a watched paragraph, DEBUG-NAME is that paragraph and DEBUG-CONTENTS its new
*> target.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
procedure division.
declaratives.
watch section.
    use for debugging on fork.
    display debug-name (1:5) debug-contents (1:12).
end declaratives.
main section.
begin.
    alter fork to proceed to new-way.
    display "altered".
fork.
    go to old-way.
old-way.
    display "old".
new-way.
    display "new".

*> environment: COB_SET_DEBUG=Y
*> output: FORK NEW-WAY
*> output: altered
*> output: FORK FALL THROUGH
*> output: new
