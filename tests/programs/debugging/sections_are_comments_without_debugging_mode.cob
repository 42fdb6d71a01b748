*> Without WITH DEBUGGING MODE a debugging section is a comment, whatever the object-time switch.
identification division.
program-id. test-program.
procedure division.
declaratives.
watch section.
    use for debugging on all procedures.
    display "watched".
end declaratives.
main section.
begin.
    display "alone".

*> environment: COB_SET_DEBUG=Y
*> output: alone
