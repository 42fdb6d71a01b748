*> With the object-time switch off, debugging sections do not run.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
procedure division.
declaratives.
watch section.
    use for debugging on all procedures.
    display "watched".
end declaratives.
main section.
begin.
    display "alone".

*> output: alone
