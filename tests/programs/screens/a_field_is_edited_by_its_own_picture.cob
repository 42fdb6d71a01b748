*> A FROM field shows its item as if moved to the field's picture.
identification division.
program-id. test-program.
data division.
working-storage section.
01  price pic 9v9 value 2.5.
screen section.
01  tag.
    05  line 1 column 1 pic $9.99 from price reverse-video.
procedure division.
    display tag at line 3 column 1.

*> output: $2.50
