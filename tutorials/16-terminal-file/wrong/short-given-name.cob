* Has room for only seven letters of a given name.
* refused: names that fill their fields
 identification division.
 program-id. birthdays.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select member-file assign to 'members'.
     select report-file assign to 'terminal'.

 data division.
 file section.
 fd  member-file
     label records are standard.
 01  member-record pic x(30).
 fd  report-file
     label records are standard.
 01  report-record pic x(60).

 working-storage section.
 01  member.
     02  member-no       pic x(4).
     02  full-name.
         03  family-name pic x(10).
         03  given-name  pic x(7).
         03  filler      pic x.
     02  born.
         03  born-year   pic x(4).
         03  born-month  pic xx.
         03  born-day    pic xx.

 01  heading-line        pic x(20) value 'SINGER  BIRTHDAY'.

 01  member-line.
     02  out-name        pic x(8).
     02  out-day         pic xx.
     02  filler          pic x     value '/'.
     02  out-month       pic xx.

 procedure division.
     open input member-file.
     open output report-file.
     write report-record from heading-line.
     perform read-member.
     perform report-member
         until member-no = high-values.
     close member-file report-file.
     stop run.

 report-member.
     move given-name to out-name.
     move born-day to out-day.
     move born-month to out-month.
     write report-record from member-line.
     perform read-member.

 read-member.
     read member-file into member
         at end move high-values to member-no.
