* Say how full each sailing was.
 identification division.
 program-id. how-full.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select sailing-file assign to 'sailings'.

 data division.
 file section.
 fd  sailing-file
     label records are standard.
 01  sailing-record pic x(40).

 working-storage section.
 01  sailing.
     02  sailing-no  pic x(3).
     02  sails-at    pic x(4).
     02  port        pic x(12).
     02  vessel      pic x(8).
     02  day-code    pic x.
     02  aboard      pic x(3).
     02  cars        pic x(2).

 01  verdict         pic x(6).

 procedure division.
     open input sailing-file.
     perform read-sailing.
     perform check-sailing
         until sailing-no = high-values.
     close sailing-file.
     stop run.

 check-sailing.
     perform judge-sailing.
     display sailing-no ' ' port aboard ' ' verdict.
     perform read-sailing.

 judge-sailing.
     if aboard < '050'
         move 'quiet' to verdict
     else if aboard < '150'
         move 'steady' to verdict
     else if aboard < '240'
         move 'busy' to verdict
     else
         move 'full' to verdict.

 read-sailing.
     read sailing-file into sailing
         at end move high-values to sailing-no.
