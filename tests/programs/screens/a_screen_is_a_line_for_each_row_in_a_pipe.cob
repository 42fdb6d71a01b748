*> In a pipe, DISPLAY of a screen writes a line for each row, and ACCEPT reads a line for each
*> field.
identification division.
program-id. test-program.
data division.
working-storage section.
01  who pic x(3).
01  age pic 99.
screen section.
01  form.
    05  blank screen.
    05  line 1 column 1 value "Name" highlight.
    05  line 2 column 1 value "Age" foreground-color 2.
01  answers.
    05  line 1 column 6 pic x(3) to who auto.
    05  line plus 1 column 6 pic 99 using age required.
procedure division.
    display form.
    accept answers.
    display who " " age.

*> input: Ada
*> input: 36
*> output: Name
*> output: Age
*> output: Ada 36
