* A wider breed, cleared at the start of each turn.
 identification division.
 program-id. kennels.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  dog   pic xxxxxx.
 01  breed pic x(12).
 01  pen   pic xx.

 procedure division.
     perform ask-dog.
     perform check-in
         until dog = spaces.
     stop run.

 check-in.
     move spaces to breed.
     perform ask-breed.
     perform ask-pen.
     display pen space dog space breed.
     perform ask-dog.

 ask-dog.
     display 'Dog?'.
     move spaces to dog.
     accept dog.

 ask-breed.
     display 'Breed?'.
     accept breed.

 ask-pen.
     display 'Pen?'.
     move spaces to pen.
     accept pen.
