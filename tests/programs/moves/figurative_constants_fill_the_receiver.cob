*> A figurative constant repeats to the size of its receiver, and an edited receiver still gets its
*> insertions.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(5).
01  e pic xx/xx.
01  n pic 999.
01  z pic z9.9.
procedure division.
    move all "ab" to s e.
    display s " " e.
    move quotes to s.
    display s.
    move zeros to s n z.
    display s " " n " " z.
    move all "7" to n.
    display n.

*> output: ababa ab/ab
*> output: """""
*> output: 00000 000  0.0
*> output: 777
