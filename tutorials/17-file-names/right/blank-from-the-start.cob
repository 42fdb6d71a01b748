* Has a wider name, made blank by VALUE, and asks in a paragraph.
 identification division.
 program-id. canteen.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select menu-file assign to ''.

 data division.
 file section.
 fd  menu-file
     label records are standard
     value of '' is menu-name.
 01  menu-record pic x(20).

 working-storage section.
 01  menu-name   pic x(30) value spaces.
 01  dish        pic x(20).

 procedure division.
     perform ask-day.
     open input menu-file.
     perform read-dish.
     perform show-dish
         until dish = high-values.
     close menu-file.
     stop run.

 ask-day.
     display 'Which day?'.
     accept menu-name.

 show-dish.
     display '- ' dish.
     perform read-dish.

 read-dish.
     read menu-file into dish
         at end move high-values to dish.
