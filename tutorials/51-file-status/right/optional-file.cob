      * Lets OPTIONAL create the bank's file, and reads ahead.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CASHUP.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT TILL-FILE ASSIGN TO TILL-NAME
               ORGANIZATION IS LINE SEQUENTIAL
               FILE STATUS IS TILL-STATUS.
           SELECT OPTIONAL BANK-FILE ASSIGN TO 'banked.txt'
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
       01  TILL-STATUS            PIC XX.

       PROCEDURE DIVISION.
           DISPLAY 'Till? ' WITH NO ADVANCING
           ACCEPT TILL-NAME
           OPEN INPUT TILL-FILE
           IF TILL-STATUS = '00'
               PERFORM CASH-UP
           ELSE
               DISPLAY 'Cannot open it, status ' TILL-STATUS
               MOVE 8 TO RETURN-CODE
           END-IF
           GOBACK.

       CASH-UP.
           READ TILL-FILE
           PERFORM UNTIL TILL-STATUS NOT = '00'
               ADD SALE TO TOTAL
               READ TILL-FILE
           END-PERFORM
           OPEN EXTEND BANK-FILE
           MOVE TILL-NAME TO BANK-NAME
           MOVE TOTAL TO BANK-TOTAL TOTAL-OUT
           WRITE BANK-RECORD
           CLOSE TILL-FILE BANK-FILE
           DISPLAY 'Banked ' FUNCTION TRIM(TOTAL-OUT).
