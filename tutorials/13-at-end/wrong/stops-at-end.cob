* Says goodbye and stops at the end, with the file open.
* refused: close
 identification division.
 program-id. jukebox.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select song-file assign to 'songs'.

 data division.
 file section.
 fd  song-file
     label records are standard.
 01  song-record pic x(22).

 working-storage section.
 01  song.
     02  button      pic xx.
     02  song-title  pic x(20).

 procedure division.
     open input song-file.
     perform show-song
         until button = '**'.
     close song-file.
     display 'Make your choice'.
     stop run.

 show-song.
     perform read-song.
     display button ': ' song-title.

 read-song.
     read song-file into song
         at end display 'Make your choice'
             stop run.
