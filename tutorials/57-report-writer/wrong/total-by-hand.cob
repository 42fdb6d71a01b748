      * Adds up the grand total without SUM.
      * refused: `sum`
       IDENTIFICATION DIVISION.
       PROGRAM-ID. HOLIDAY.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT EXPENSE-FILE ASSIGN TO 'expenses.txt'
               ORGANIZATION IS LINE SEQUENTIAL.
           SELECT PRINT-FILE ASSIGN TO PRINTER.

       DATA DIVISION.
       FILE SECTION.
       FD  EXPENSE-FILE.
       01  EXPENSE-RECORD.
           05 CATEGORY            PIC X(8).
           05 BOUGHT              PIC X(10).
           05 AMOUNT              PIC 999V99.
       FD  PRINT-FILE REPORT IS SPENDING.

       WORKING-STORAGE SECTION.
       01 T PIC 9(4)V99 VALUE 0.
       01  FILE-FLAG              PIC X VALUE 'N'.
           88 NO-MORE             VALUE 'Y'.

       REPORT SECTION.
       RD  SPENDING CONTROLS ARE FINAL CATEGORY.

       01  EXPENSE-LINE TYPE IS DETAIL.
           05 LINE PLUS 1.
              10 COLUMN 3  PIC X(10)   SOURCE BOUGHT.
              10 COLUMN 14 PIC ZZZ9.99 SOURCE AMOUNT.

       01  TYPE IS CONTROL HEADING CATEGORY.
           05 LINE PLUS 1.
              10 COLUMN 1 PIC X(8) SOURCE CATEGORY.
       01  TYPE IS CONTROL FOOTING CATEGORY.
           05 LINE PLUS 1.
              10 COLUMN 3 PIC X(8) VALUE 'Subtotal'.
              10 COLUMN 14 PIC ZZZ9.99 SUM AMOUNT.
       01  TYPE IS CONTROL FOOTING FINAL.
           05 LINE PLUS 1.
              10 COLUMN 1 PIC X(5) VALUE 'TOTAL'.
              10 COLUMN 14 PIC ZZZ9.99 SOURCE T.

       PROCEDURE DIVISION.
           OPEN INPUT EXPENSE-FILE OUTPUT PRINT-FILE
           INITIATE SPENDING
           PERFORM UNTIL NO-MORE
               READ EXPENSE-FILE
                   AT END
                       SET NO-MORE TO TRUE
                   NOT AT END
                       GENERATE EXPENSE-LINE ADD AMOUNT TO T
               END-READ
           END-PERFORM
           TERMINATE SPENDING
           CLOSE EXPENSE-FILE PRINT-FILE
           DISPLAY 'Printed'
           STOP RUN.
