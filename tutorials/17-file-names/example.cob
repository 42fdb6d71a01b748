* Send the list of sailings wherever it is wanted.
 identification division.
 program-id. send-list.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select sailing-file assign to 'sailings'.
     select report-file assign to ''.

 data division.
 file section.
 fd  sailing-file
     label records are standard.
 01  sailing-record pic x(40).
 fd  report-file
     label records are standard
     value of '' is report-name.
 01  report-record pic x(60).

 working-storage section.
 01  report-name     pic x(16).

 01  sailing.
     02  sailing-no  pic x(3).
     02  sails-at    pic x(4).
     02  port        pic x(12).

 01  sailing-line.
     02  out-port    pic x(12).
     02  out-time    pic x(4).

 procedure division.
     perform ask-name.
     open input sailing-file.
     open output report-file.
     perform read-sailing.
     perform report-sailing
         until sailing-no = high-values.
     close sailing-file report-file.
     stop run.

 ask-name.
     display 'Send it where? (terminal, printer or a file)'.
     move spaces to report-name.
     accept report-name.

 report-sailing.
     move port to out-port.
     move sails-at to out-time.
     write report-record from sailing-line.
     perform read-sailing.

 read-sailing.
     read sailing-file into sailing
         at end move high-values to sailing-no.
