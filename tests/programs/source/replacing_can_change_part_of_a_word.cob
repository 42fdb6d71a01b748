*> A tag between colons is replaced within a word, and LEADING and TRAILING replace the ends of one.
identification division.
program-id. test-program.
data division.
working-storage section.
copy "item.cpy" replacing ==:tag:== by ==in== leading ==old== by ==new==
    trailing ==-x== by ==-y==.
procedure division.
    display in-a new-b c-y.

*> file item.cpy: 01 :tag:-a pic x value "1".
*> file item.cpy: 01 old-b pic x value "2".
*> file item.cpy: 01 c-x pic x value "3".
*> output: 123
