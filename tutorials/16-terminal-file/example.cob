* Write the timetable to the terminal.
 identification division.
 program-id. timetable.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select sailing-file assign to 'sailings'.
     select report-file assign to 'terminal'.

 data division.
 file section.
 fd  sailing-file
     label records are standard.
 01  sailing-record pic x(40).
 fd  report-file
     label records are standard.
 01  report-record pic x(60).

 working-storage section.
 01  sailing.
     02  sailing-no      pic x(3).
     02  sails-at.
         03  sail-hour   pic xx.
         03  sail-minute pic xx.
     02  port            pic x(12).
     02  vessel          pic x(8).

 01  heading-line        pic x(30) value 'TIME   TO          BY'.
 01  blank-line          pic x     value spaces.

 01  sailing-line.
     02  out-hour        pic xx.
     02  filler          pic x     value ':'.
     02  out-minute      pic xx.
     02  filler          pic xx    value spaces.
     02  out-port        pic x(12).
     02  out-vessel      pic x(8).

 procedure division.
     open input sailing-file.
     open output report-file.
     write report-record from heading-line.
     write report-record from blank-line.
     perform read-sailing.
     perform report-sailing
         until sailing-no = high-values.
     close sailing-file report-file.
     stop run.

 report-sailing.
     move sail-hour to out-hour.
     move sail-minute to out-minute.
     move port to out-port.
     move vessel to out-vessel.
     write report-record from sailing-line.
     perform read-sailing.

 read-sailing.
     read sailing-file into sailing
         at end move high-values to sailing-no.
