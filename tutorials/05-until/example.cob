* Greet each passenger on the gangway.
 identification division.
 program-id. gangway.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  passenger picture xxxxxxxxxx.

 procedure division.
     perform ask-name.
     perform board-passenger
         until passenger = 'nobody'.
     display 'Cast off'.
     stop run.

 board-passenger.
     display 'Mind the step, ' passenger.
     perform ask-name.

 ask-name.
     display 'Who is next? (or nobody)'.
     move spaces to passenger.
     accept passenger.
