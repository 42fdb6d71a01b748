* Book cars onto the ferry.
 identification division.
 program-id. car-deck.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  plate  pic xxxxxxx.
 01  driver pic xxxxxxxx.
 01  deck   pic x.

 procedure division.
     perform ask-plate.
     perform book-car
         until plate = spaces.
     stop run.

 book-car.
     perform ask-driver.
     perform ask-deck.
     display plate driver deck.
     perform ask-plate.

 ask-plate.
     display 'Number plate? (Enter alone to finish)'.
     move spaces to plate.
     accept plate.

 ask-driver.
     display 'Driver?'.
     move spaces to driver.
     accept driver.

 ask-deck.
     display 'Deck? (U or L)'.
     move spaces to deck.
     accept deck.
