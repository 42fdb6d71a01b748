*> On the SuperPET, DISPLAY shows a number's stored characters: no point, and the sign within the
*> last digit.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. SuperPET.
data division.
working-storage section.
01  a pic s99v9 value 12.3.
01  b pic s99 value -10.
01  c pic s99 sign leading separate value -4.
01  d pic s999 computational value -21.
procedure division.
    display a " " b " " c " " d.

*> output: 12C 1} -04 02J
