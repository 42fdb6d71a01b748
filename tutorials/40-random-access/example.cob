* Play any song on the jukebox.
 identification division.
 program-id. play.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select jukebox assign to 'jukebox,rel'
         organization is relative
         access is random
         relative key is slot.

 data division.
 file section.
 fd  jukebox
     label records are standard.
 01  slot-record       pic x(26).

 working-storage section.
 01  song.
     02 song-title     pic x(22).
     02 song-year      pic 9(4).
 01  slot              pic 99.
 01  found             pic x.

 procedure division.
     open input jukebox.
     perform choose-slot.
     perform play-song until slot = 0.
     close jukebox.
     stop run.

 play-song.
     move 'y' to found.
     read jukebox into song
         invalid key move 'n' to found.
     if found = 'y'
         display 'Playing ' song-year ': ' song-title
     else
         display 'Slot ' slot ' is empty'.
     perform choose-slot.

 choose-slot.
     display 'Which slot? (2 digits, 00 to leave)'.
     accept slot.
