* Make a tram timetable.
 identification division.
 program-id. trams.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
* Select the file here, under its two headers.

 data division.
* Describe the file here, in its own section.
 working-storage section.
 01  first-hour        pic 99.
 01  last-hour         pic 99.
* Describe the stops, and any other items, here.

 procedure division.
     display 'First hour, then last hour? (2 digits each)'.
     accept first-hour.
     accept last-hour.
* Write the timetable.
     stop run.

* Put any paragraphs of your own here.
