*> A figurative constant after TO replaces every character of the FROM list.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(6) value " 1 *2#".
procedure division.
    transform s from spaces to zeros.
    display s.
    transform s from "*#" to space.
    display s "|".

*> output: 010*2#
*> output: 010 2 |
