*> The WHEN of SEARCH ALL may test a key by a condition name with one value, or against an
*> expression.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t value "10a20b30c40d50e".
    05  e occurs 5 ascending key k indexed by i.
        10  k pic 99.
            88  is-forty value 40.
        10  v pic x.
01  n pic 9 value 5.
procedure division.
    search all e when is-forty (i) display v (i).
    search all e when k (i) = n * 2 display v (i).

*> output: d
*> output: a
