* Calls its lines heading and detail, which are reserved.
* refused: reserved word
 identification division.
 program-id. race-card.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  result.
     02  race-time   pic x(5).
     02  runner      pic x(15).

 01  heading.
     02  filler      pic x(18) value 'RUNNER'.
     02  filler      pic x(5)  value 'TIME'.

 01  rule-line       pic x(23) value all '='.

 01  detail.
     02  out-runner  pic x(15).
     02  filler      pic x(3)  value spaces.
     02  out-time    pic x(5).

 procedure division.
     display 'Time and runner?'.
     move spaces to result.
     accept result.
     move runner to out-runner.
     move race-time to out-time.
     display heading.
     display rule-line.
     display detail.
     stop run.
