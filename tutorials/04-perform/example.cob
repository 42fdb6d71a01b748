* Print a boarding pass.
 identification division.
 program-id. boarding-pass.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  passenger picture xxxxxxxxxx.

 procedure division.
     perform ask-name.
     perform show-pass.
     stop run.

 ask-name.
     display 'Name? (up to 10 letters)'.
     move spaces to passenger.
     accept passenger.

 show-pass.
     perform draw-rule.
     display '| Welcome aboard, ' passenger ' |'.
     perform draw-rule.

 draw-rule.
     display '+----------------------------+'.
