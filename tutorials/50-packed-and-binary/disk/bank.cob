      * Make LEDGER.DAT, with packed and binary fields, from text.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BANK.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT TEXT-FILE ASSIGN TO 'accounts.txt'
               ORGANIZATION IS LINE SEQUENTIAL.
           SELECT LEDGER-FILE ASSIGN TO 'ledger.dat'.

       DATA DIVISION.
       FILE SECTION.
       FD  TEXT-FILE.
       01  TEXT-RECORD.
           05 ACCOUNT-NO          PIC 9(5).
           05 BALANCE             PIC S9(7)V99 SIGN LEADING SEPARATE.
           05 PAYMENTS            PIC 9(4).
           05 HOLDER              PIC X(10).
       FD  LEDGER-FILE.
       01  LEDGER-RECORD.
           05 ACCOUNT-NO          PIC 9(5) COMP-3.
           05 HOLDER              PIC X(10).
           05 BALANCE             PIC S9(7)V99 COMP-3.
           05 PAYMENTS            PIC 9(4) COMP.

       WORKING-STORAGE SECTION.
       01  TEXT-FLAG              PIC X VALUE 'N'.
           88 NO-MORE-TEXT        VALUE 'Y'.

       PROCEDURE DIVISION.
           OPEN INPUT TEXT-FILE OUTPUT LEDGER-FILE
           PERFORM UNTIL NO-MORE-TEXT
               READ TEXT-FILE
                   AT END
                       SET NO-MORE-TEXT TO TRUE
                   NOT AT END
                       MOVE CORRESPONDING TEXT-RECORD
                           TO LEDGER-RECORD
                       WRITE LEDGER-RECORD
               END-READ
           END-PERFORM
           CLOSE TEXT-FILE LEDGER-FILE
           STOP RUN.
