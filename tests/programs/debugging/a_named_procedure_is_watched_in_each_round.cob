*> The debugging section runs before every execution of the procedure that it names, and of no
*> other.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
procedure division.
declaratives.
watch section.
    use for debugging on watched.
    display debug-name (1:8) debug-contents (1:12).
end declaratives.
main section.
begin.
    perform unwatched.
    perform watched 2 times.
    stop run.
watched.
    display "in watched".
unwatched.
    display "in unwatched".

*> environment: COB_SET_DEBUG=Y
*> output: in unwatched
*> output: WATCHED PERFORM LOOP
*> output: in watched
*> output: WATCHED PERFORM LOOP
*> output: in watched
