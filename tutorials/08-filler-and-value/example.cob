* Lay out a line for the departures board.
 identification division.
 program-id. departures.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  sailing.
     02  sail-hour   pic xx.
     02  sail-minute pic xx.
     02  port        pic xxxxxxxx.

 01  board-line.
     02  out-port    pic xxxxxxxx.
     02  filler      pic xxx value is spaces.
     02  out-hour    pic xx.
     02  filler      pic x   value is ':'.
     02  out-minute  pic xx.

 procedure division.
     display 'Time and port? (such as 0930Oban)'.
     move spaces to sailing.
     accept sailing.
     perform show-sailing.
     stop run.

 show-sailing.
     move port to out-port.
     move sail-hour to out-hour.
     move sail-minute to out-minute.
     display board-line.
