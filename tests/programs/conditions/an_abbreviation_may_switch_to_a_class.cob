*> After a comparison, a condition name or a test of class is a whole condition of its own.
identification division.
program-id. test-program.
environment division.
configuration section.
special-names.
    class odd-digit is "13579".
data division.
working-storage section.
01  c pic x value "7".
    88  lucky value "7".
procedure division.
    if c = "1" or lucky display "condition name".
    if c = "1" or c odd-digit display "class".

*> output: condition name
*> output: class
