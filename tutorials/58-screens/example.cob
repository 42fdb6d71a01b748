      * Book a table, on a form that fills the screen.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BISTRO.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  GUEST                  PIC X(12) VALUE SPACES.
       01  SEATS                  PIC 99 VALUE 2.
           88 SEATS-OK            VALUE 1 THRU 8.
       01  DEPOSIT                PIC 999V99.

       SCREEN SECTION.
       01  CLEAN-SLATE.
           05 BLANK SCREEN.
       01  BOOKING-FORM.
           05 LINE 2 COLUMN 5  VALUE ' THE BLUE BISTRO ' REVERSE-VIDEO.
           05 LINE 4 COLUMN 5  VALUE 'Name'.
           05 LINE 4 COLUMN 14 PIC X(12) USING GUEST UNDERLINE.
           05 LINE 5 COLUMN 5  VALUE 'Seats'.
           05 LINE 5 COLUMN 14 PIC Z9 USING SEATS UNDERLINE.
       01  RECEIPT.
           05 LINE 7 COLUMN 5  VALUE 'Deposit' ERASE EOL.
           05 LINE 7 COLUMN 14 PIC $$9.99 FROM DEPOSIT HIGHLIGHT.

       PROCEDURE DIVISION.
           DISPLAY CLEAN-SLATE
           DISPLAY BOOKING-FORM
           ACCEPT BOOKING-FORM
           PERFORM UNTIL SEATS-OK
               DISPLAY 'Our tables seat 1 to 8' AT LINE 7 COLUMN 5
                   WITH FOREGROUND-COLOR 4
               ACCEPT BOOKING-FORM
           END-PERFORM
           COMPUTE DEPOSIT = SEATS * 7.50
           DISPLAY RECEIPT
           STOP RUN.
