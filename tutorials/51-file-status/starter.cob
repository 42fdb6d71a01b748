      * Total a till's sales, and note the total for the bank.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CASHUP.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT TILL-FILE ASSIGN TO TILL-NAME
               ORGANIZATION IS LINE SEQUENTIAL.
           SELECT BANK-FILE ASSIGN TO 'banked.txt'
               ORGANIZATION IS LINE SEQUENTIAL.

       DATA DIVISION.
       FILE SECTION.
       FD  TILL-FILE.
       01  SALE                   PIC 999V99.
       FD  BANK-FILE.
       01  BANK-RECORD.
           05 BANK-NAME           PIC X(12).
           05 BANK-TOTAL          PIC 9(5)V99.

       WORKING-STORAGE SECTION.
       01  TILL-NAME              PIC X(12).
       01  TOTAL                  PIC 9(5)V99 VALUE 0.
       01  TOTAL-OUT              PIC $$$,$$9.99.
       01  BLANKS                 PIC 9 VALUE 0.

       PROCEDURE DIVISION.
           DISPLAY 'Till? ' WITH NO ADVANCING
           ACCEPT TILL-NAME
      * Total the till, and add a record to the bank's file.
           MOVE TOTAL TO TOTAL-OUT
           INSPECT TOTAL-OUT TALLYING BLANKS FOR LEADING SPACES
           DISPLAY 'Banked ' TOTAL-OUT(BLANKS + 1:)
           STOP RUN.
