* Ends the range with END-IF.
 identification division.
 program-id. overdue.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select loan-file assign to 'loans'.

 data division.
 file section.
 fd  loan-file
     label records are standard.
 01  loan-record pic x(40).

 working-storage section.
 01  today           pic x(4) value '0314'.

 01  loan.
     02  book-no     pic x(4).
     02  book-title  pic x(20).
     02  due-on      pic x(4).
     02  borrower    pic x(12).

 procedure division.
     open input loan-file.
     perform read-loan.
     perform check-loan
         until book-no = high-values.
     close loan-file.
     stop run.

 check-loan.
     if due-on < today
         display 'Dear ' borrower
         display '  Please return ' book-title
         display '  It was due on ' due-on
     end-if
     perform read-loan.

 read-loan.
     read loan-file into loan
         at end move high-values to book-no.
