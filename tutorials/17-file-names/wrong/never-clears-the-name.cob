* Types the name over an old one.
* refused: a name of one letter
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
     value of '' is day-name.
 01  menu-record pic x(20).

 working-storage section.
 01  day-name pic x(9) value 'monday'.
 01  dish        pic x(20).

 procedure division.
     display 'Which day?'.
     accept day-name.
     open input menu-file.
     perform read-dish.
     perform show-dish
         until dish = high-values.
     close menu-file.
     stop run.

 show-dish.
     display '- ' dish.
     perform read-dish.

 read-dish.
     read menu-file into dish
         at end move high-values to dish.
