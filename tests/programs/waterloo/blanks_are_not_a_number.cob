*> On the SuperPET, blanks in arithmetic stop the run.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. SuperPET.
data division.
working-storage section.
01  r value spaces.
    05  n pic 99.
procedure division.
    add 1 to n. *> error: not-digits
