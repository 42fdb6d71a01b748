*> Moving an edited item to a numeric one recovers its value and sign.
identification division.
program-id. test-program.
data division.
working-storage section.
01  shown pic $z,zz9.99-.
01  n     pic s9(4)v99.
procedure division.
    move -1234.56 to shown.
    move shown to n.
    display n.

*> output: -1234.56
