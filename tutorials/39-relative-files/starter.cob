* Give each paid-up runner a race number.
 identification division.
 program-id. race.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select entry-file assign to 'entries'.
* Select the relative file here.

 data division.
 file section.
 fd  entry-file
     label records are standard.
 01  entry-record      pic x(11).
* Describe its record here.

 working-storage section.
 01  entry-form.
     02 runner         pic x(10).
     02 paid           pic x.
 01  bib               pic 999.

 procedure division.
     open input entry-file.
* Open the relative file.
     perform read-entry.
     perform enter-runner until runner = high-values.
     close entry-file.
* Close the relative file.
     stop run.

 enter-runner.
* If the fee is paid, write the name and display the number.
     perform read-entry.

 read-entry.
     read entry-file into entry-form
         at end move high-values to runner.
