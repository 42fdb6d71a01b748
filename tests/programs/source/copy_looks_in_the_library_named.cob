*> COPY OF looks in a folder of the library's name, and a copybook may copy another.
identification division.
program-id. test-program.
procedure division.
    copy greet of lib.

*> file greet.cpy: display "beside".
*> file lib/greet.cpy: display "library". copy more.
*> file more.cpy: display "nested".
*> output: library
*> output: nested
