      * Say whether the bank's file exists.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. PEEK.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT BANK-FILE ASSIGN TO 'banked.txt'
               ORGANIZATION IS LINE SEQUENTIAL
               FILE STATUS IS BANK-STATUS.

       DATA DIVISION.
       FILE SECTION.
       FD  BANK-FILE.
       01  BANK-RECORD            PIC X(19).

       WORKING-STORAGE SECTION.
       01  BANK-STATUS            PIC XX.

       PROCEDURE DIVISION.
           OPEN INPUT BANK-FILE
           IF BANK-STATUS = '35'
               DISPLAY 'There is no banked.txt'
           ELSE
               DISPLAY 'banked.txt exists'
               CLOSE BANK-FILE
           END-IF
           STOP RUN.
