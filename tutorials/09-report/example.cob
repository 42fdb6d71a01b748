* Print a note for each crate that goes aboard.
 identification division.
 program-id. cargo-note.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  crate.
     02  crate-no    pic x(4).
     02  goods       pic x(16).

 01  rule-line       pic x(24) value all '-'.

 01  heading-line.
     02  filler      pic x(8)  value 'CRATE'.
     02  filler      pic x(16) value 'GOODS'.

 01  crate-line.
     02  out-crate   pic x(4).
     02  filler      pic x(4)  value spaces.
     02  out-goods   pic x(16).

 procedure division.
     perform ask-crate.
     perform print-note
         until crate = spaces.
     stop run.

 print-note.
     move crate-no to out-crate.
     move goods to out-goods.
     display heading-line.
     display rule-line.
     display crate-line.
     perform ask-crate.

 ask-crate.
     display 'Crate and goods? (such as C017Oatcakes)'.
     move spaces to crate.
     accept crate.
