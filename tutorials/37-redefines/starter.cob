* Which day of the year is it?
 identification division.
 program-id. daynumber.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  typed-date.
     02 the-day        pic 99.
     02 the-month      pic 99.
* Describe the months, and any other items, here.

 procedure division.
     display 'Day and month? (4 digits)'.
     accept typed-date.
* Work out the day of the year and display it.
     stop run.

* Put any paragraphs of your own here.
