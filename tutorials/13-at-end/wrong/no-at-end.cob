* Reads ahead, but still reads past the end.
* refused: three songs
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
     perform read-song.
     perform show-song
         until button = '**'.
     close song-file.
     display 'Make your choice'.
     stop run.

 show-song.
     display button ': ' song-title.
     perform read-song.

 read-song.
     read song-file into song.
