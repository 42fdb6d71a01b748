*> A name from SPECIAL-NAMES can follow UPON and FROM. A figurative constant is displayed once.
identification division.
program-id. test-program.
environment division.
configuration section.
special-names.
    console is operator.
data division.
working-storage section.
01  s pic xx.
procedure division.
    accept s from operator.
    display s zero space quote upon operator.

*> input: ok
*> output: ok0 "
