      * Total a till's sales, and note the total for the bank.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CASHUP.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT TILL-FILE ASSIGN TO TILL-NAME
               ORGANIZATION IS LINE SEQUENTIAL
               FILE STATUS IS TILL-STATUS.
           SELECT BANK-FILE ASSIGN TO 'banked.txt'
               ORGANIZATION IS LINE SEQUENTIAL
               FILE STATUS IS BANK-STATUS.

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
       01  TILL-STATUS            PIC XX.
           88 TILL-OK             VALUE '00'.
       01  BANK-STATUS            PIC XX.
           88 BANK-MISSING        VALUE '35'.

       PROCEDURE DIVISION.
           DISPLAY 'Till? ' WITH NO ADVANCING
           ACCEPT TILL-NAME
           PERFORM TOTAL-TILL
           PERFORM BANK-IT
           MOVE TOTAL TO TOTAL-OUT
           INSPECT TOTAL-OUT TALLYING BLANKS FOR LEADING SPACES
           DISPLAY 'Banked ' TOTAL-OUT(BLANKS + 1:)
           STOP RUN.

       TOTAL-TILL.
           OPEN INPUT TILL-FILE
           IF NOT TILL-OK
               DISPLAY 'Cannot open it, status ' TILL-STATUS
               MOVE 8 TO RETURN-CODE
               STOP RUN
           END-IF
           PERFORM UNTIL NOT TILL-OK
               READ TILL-FILE
                   AT END CONTINUE
                   NOT AT END ADD SALE TO TOTAL
               END-READ
           END-PERFORM
           CLOSE TILL-FILE.

       BANK-IT.
           OPEN EXTEND BANK-FILE
           IF BANK-MISSING
               OPEN OUTPUT BANK-FILE
           END-IF
           MOVE TILL-NAME TO BANK-NAME
           MOVE TOTAL TO BANK-TOTAL
           WRITE BANK-RECORD
           CLOSE BANK-FILE.
