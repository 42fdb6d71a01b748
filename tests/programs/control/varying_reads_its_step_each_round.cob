*> A change to the BY item of PERFORM VARYING takes effect at the next step.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n    pic 99.
01  step pic 99 value 1.
procedure division.
    perform varying n from 1 by step until n > 10
        display n
        add step to step
    end-perform.

*> output: 01
*> output: 03
*> output: 07
