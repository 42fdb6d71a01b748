      * The balance has no V, so cents are read as dollars.
      * refused: three accounts
       IDENTIFICATION DIVISION.
       PROGRAM-ID. LEDGER.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT LEDGER-FILE ASSIGN TO 'ledger.dat'.

       DATA DIVISION.
       FILE SECTION.
       FD  LEDGER-FILE.
       01  LEDGER-RECORD.
           05 ACCOUNT-NO          PIC 9(5) COMP-3.
           05 HOLDER              PIC X(10).
           05 BALANCE             PIC S9(9) COMP-3.
           05 PAYMENTS            PIC 9(4) COMP.

       WORKING-STORAGE SECTION.
       01  LEDGER-FLAG            PIC X VALUE 'N'.
           88 NO-MORE-ACCOUNTS    VALUE 'Y'.
       01  BALANCE-OUT            PIC $$,$$$,$$9.99CR.
       01  PAYMENTS-OUT           PIC Z(4)9.

       PROCEDURE DIVISION.
           OPEN INPUT LEDGER-FILE
           PERFORM READ-ACCOUNT
           PERFORM UNTIL NO-MORE-ACCOUNTS
               PERFORM CHECK-DIGITS
               MOVE BALANCE TO BALANCE-OUT
               MOVE PAYMENTS TO PAYMENTS-OUT
               DISPLAY ACCOUNT-NO ' ' HOLDER BALANCE-OUT PAYMENTS-OUT
               PERFORM READ-ACCOUNT
           END-PERFORM
           CLOSE LEDGER-FILE
           STOP RUN.

      * With no INTO, the record is used where READ leaves it.
       READ-ACCOUNT.
           READ LEDGER-FILE
               AT END SET NO-MORE-ACCOUNTS TO TRUE
           END-READ.

      * A picture can take the right bytes, yet have too few digits.
       CHECK-DIGITS.
           ADD 0 TO BALANCE PAYMENTS
               ON SIZE ERROR DISPLAY 'A picture is too short for this:'
           END-ADD.
