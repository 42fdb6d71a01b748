*> ANNUITY (r n) is r / (1 - (1 + r) ** -n), or 1 / n at no interest. PRESENT-VALUE divides the kth
*> amount by (1 + r) ** k.
identification division.
program-id. test-program.
data division.
working-storage section.
01  e pic 999.9999.
procedure division.
    compute e rounded = function annuity (0.5, 2).
    display e.
    compute e rounded = function annuity (0, 4).
    display e.
    compute e rounded = function present-value (0.1, 110, 121).
    display e.

*> output: 000.9000
*> output: 000.2500
*> output: 200.0000
