* The fields still run together.
* refused: one dog
 identification division.
 program-id. kennels.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  dog   pic xxxxxx.
 01  breed pic xxxxxxxx.
 01  pen   pic xx.

 procedure division.
     perform ask-dog.
     perform check-in
         until dog = spaces.
     stop run.

 check-in.
     perform ask-breed.
     perform ask-pen.
     display pen dog breed.
     perform ask-dog.

 ask-dog.
     display 'Dog?'.
     move spaces to dog.
     accept dog.

 ask-breed.
     display 'Breed?'.
     move spaces to breed.
     accept breed.

 ask-pen.
     display 'Pen?'.
     move spaces to pen.
     accept pen.
