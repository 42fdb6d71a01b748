* Writes the whole entry, in records of 11 characters.
* refused: 10
 identification division.
 program-id. race.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select entry-file assign to 'entries'.
     select runner-file assign to 'runners,rel'
         organization is relative
         access is sequential
         relative key is bib.

 data division.
 file section.
 fd  entry-file
     label records are standard.
 01  entry-record      pic x(11).
 fd  runner-file
     label records are standard.
 01  runner-record     pic x(11).

 working-storage section.
 01  entry-form.
     02 runner         pic x(10).
     02 paid           pic x.
 01  bib               pic 999.

 procedure division.
     open input entry-file.
     open output runner-file.
     perform read-entry.
     perform enter-runner until runner = high-values.
     close entry-file runner-file.
     stop run.

 enter-runner.
     if paid = 'y'
         write runner-record from entry-form
         display 'Number ' bib ' is ' runner.
     perform read-entry.

 read-entry.
     read entry-file into entry-form
         at end move high-values to runner.
