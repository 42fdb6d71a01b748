* List the runners in the relative file, by number.
 identification division.
 program-id. marshal.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select runner-file assign to 'runners,rel'
         organization is relative
         access is sequential
         relative key is bib.

 data division.
 file section.
 fd  runner-file
     label records are standard.
 01  runner-record     pic x(10).

 working-storage section.
 01  runner            pic x(10).
 01  bib               pic 999.

 procedure division.
     display 'In the file of runners:'.
     open input runner-file.
     perform read-runner.
     perform show-runner until runner = high-values.
     close runner-file.
     stop run.

 show-runner.
     display bib ' ' runner.
     perform read-runner.

 read-runner.
     read runner-file into runner
         at end move high-values to runner.
