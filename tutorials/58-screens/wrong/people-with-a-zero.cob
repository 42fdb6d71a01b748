      * Gives the field the picture 99.
      * refused: nothing to pay
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SPLIT.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  BILL                   PIC 999V99 VALUE 0.
       01  PEOPLE                 PIC 99 VALUE 0.
       01  SHARE                  PIC 999V99 VALUE 0.

       SCREEN SECTION.
       01  BILL-FORM.
           05 BLANK SCREEN.
           05 LINE 1 COLUMN 1  VALUE 'FAIR SHARES' HIGHLIGHT.
           05 LINE 3 COLUMN 1 VALUE 'Bill'.
           05 LINE 3 COLUMN 10 PIC ZZ9.99 USING BILL.
           05 LINE 4 COLUMN 1 VALUE 'People'.
           05 LINE 4 COLUMN 10 PIC 99 USING PEOPLE.
       01  ANSWER.
           05 LINE 6 COLUMN 1  VALUE 'Each'.
           05 LINE 6 COLUMN 9  PIC $$$9.99 FROM SHARE.

       PROCEDURE DIVISION.
           DISPLAY BILL-FORM
           ACCEPT BILL-FORM
           PERFORM UNTIL PEOPLE > 0
               ACCEPT BILL-FORM
           END-PERFORM
           COMPUTE SHARE ROUNDED = BILL / PEOPLE
           DISPLAY ANSWER
           STOP RUN.
