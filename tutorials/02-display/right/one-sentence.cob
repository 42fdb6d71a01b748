* One sentence, with space and a doubled apostrophe.
 identification division.
 program-id. seed-packet.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 data division.

 procedure division.
     display 'RUNNER BEAN'
     display space
     display '  ' 'Sow in May'
     display '  Don''t let them dry out'
     stop run.
