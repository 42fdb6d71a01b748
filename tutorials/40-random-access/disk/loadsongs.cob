* Load the jukebox: copy a list of songs into numbered slots.
 identification division.
 program-id. loadsongs.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select song-list assign to 'songs'.
     select jukebox assign to 'jukebox,rel'
         organization is relative
         access is sequential
         relative key is slot.

 data division.
 file section.
 fd  song-list
     label records are standard.
 01  list-record       pic x(26).
 fd  jukebox
     label records are standard.
 01  slot-record       pic x(26).

 working-storage section.
 01  song.
     02 song-title     pic x(22).
     02 song-year      pic 9(4).
 01  slot              pic 99.

 procedure division.
     open input song-list
          output jukebox.
     perform read-song.
     perform load-song until song-title = high-values.
     close song-list jukebox.
     stop run.

 load-song.
     write slot-record from song.
     display 'Slot ' slot ': ' song-title.
     perform read-song.

 read-song.
     read song-list into song
         at end move high-values to song-title.
