      * The desk of a library that lends tools.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TOOLDESK.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT TOOL-FILE ASSIGN TO 'tools.dat'
               ORGANIZATION IS INDEXED
               ACCESS IS DYNAMIC
               RECORD KEY IS TOOL-CODE
               FILE STATUS IS TOOL-STATUS.
           SELECT WORK-FILE ASSIGN TO 'sortwork'.

       DATA DIVISION.
       FILE SECTION.
       FD  TOOL-FILE.
       COPY 'tool.cpy'.
       SD  WORK-FILE.
       01  LOAN.
           05 LOAN-WHO            PIC X(8).
           05 LOAN-FINE           PIC 9(4)V99.

       WORKING-STORAGE SECTION.
       01  LOAN-DAYS              PIC 99 VALUE 7.
       01  TOOL-STATUS            PIC XX.
           88 TOOL-OK             VALUE '00' THRU '09'.
           88 NO-TOOL             VALUE '10' '23'.
       01  TYPED                  PIC X(40).
       01  PLACE                  PIC 99.
       01  REQUEST.
           05 ACTION              PIC X(8).
           05 WHICH-TOOL          PIC X(8).
           05 WHO                 PIC X(8).
       01  TODAY                  PIC 9(8).
       01  DATE-OUT               PIC 9999/99/99.
       01  MONEY-OUT              PIC $$,$$9.99.
       01  FINE                   PIC 9(4)V99.
       01  THIS-WHO               PIC X(8).
       01  TOOLS-HELD             PIC 99.
       01  OWED                   PIC 9(4)V99.
       01  SORT-FLAG              PIC X.
           88 NO-MORE-LOANS       VALUE 'Y' FALSE 'N'.

       PROCEDURE DIVISION.
       MAIN-LINE.
           MOVE FUNCTION CURRENT-DATE(1:8) TO TODAY
           OPEN I-O TOOL-FILE
           PERFORM CHECK-STATUS
           PERFORM ASK
           PERFORM UNTIL TYPED = SPACES
               EVALUATE FUNCTION LOWER-CASE(ACTION)
                   WHEN 'list'   PERFORM LIST-TOOLS
                   WHEN 'lend'   PERFORM LEND-TOOL
                   WHEN 'return' PERFORM RETURN-TOOL
                   WHEN 'loans'  PERFORM LIST-LOANS
                   WHEN OTHER    DISPLAY 'No such request'
               END-EVALUATE
               PERFORM ASK
           END-PERFORM
           CLOSE TOOL-FILE
           STOP RUN.

       ASK.
           DISPLAY 'Desk? ' WITH NO ADVANCING
           ACCEPT TYPED
           MOVE SPACES TO REQUEST
           MOVE 1 TO PLACE
           INSPECT TYPED TALLYING PLACE FOR LEADING SPACES
           UNSTRING TYPED DELIMITED BY ALL SPACE
               INTO ACTION WHICH-TOOL WHO WITH POINTER PLACE
           END-UNSTRING.

       LIST-TOOLS.
           PERFORM FIRST-TOOL
           PERFORM UNTIL NO-TOOL
               IF ON-THE-SHELF
                   DISPLAY TOOL-CODE ' ' TOOL-NAME 'in'
               ELSE
                   MOVE DUE-ON TO DATE-OUT
                   DISPLAY TOOL-CODE ' ' TOOL-NAME BORROWER DATE-OUT
               END-IF
               PERFORM NEXT-TOOL
           END-PERFORM.

       LEND-TOOL.
           PERFORM FIND-TOOL
           EVALUATE TRUE
               WHEN NO-TOOL
                   DISPLAY 'No such tool'
               WHEN NOT ON-THE-SHELF
                   DISPLAY 'It is out'
               WHEN WHO = SPACES
                   DISPLAY 'Say who wants it'
               WHEN OTHER
                   MOVE WHO TO BORROWER
                   COMPUTE DUE-ON = FUNCTION DATE-OF-INTEGER(
                       FUNCTION INTEGER-OF-DATE(TODAY) + LOAN-DAYS)
                   PERFORM SAVE-TOOL
                   MOVE DUE-ON TO DATE-OUT
                   DISPLAY 'Due ' DATE-OUT
           END-EVALUATE.

       RETURN-TOOL.
           PERFORM FIND-TOOL
           EVALUATE TRUE
               WHEN NO-TOOL
                   DISPLAY 'No such tool'
               WHEN ON-THE-SHELF
                   DISPLAY 'It is not out'
               WHEN OTHER
                   PERFORM WORK-OUT-FINE
                   MOVE SPACES TO BORROWER
                   MOVE 0 TO DUE-ON
                   PERFORM SAVE-TOOL
                   PERFORM SHOW-FINE
           END-EVALUATE.

       WORK-OUT-FINE.
           COMPUTE FINE = DAILY-FINE * FUNCTION MAX(0,
               FUNCTION INTEGER-OF-DATE(TODAY)
               - FUNCTION INTEGER-OF-DATE(DUE-ON)).

       SHOW-FINE.
           IF FINE = 0
               DISPLAY 'Thank you'
           ELSE
               MOVE FINE TO MONEY-OUT
               MOVE 1 TO PLACE
               INSPECT MONEY-OUT TALLYING PLACE FOR LEADING SPACES
               DISPLAY 'Fine ' MONEY-OUT(PLACE:)
           END-IF.

       LIST-LOANS.
           SORT WORK-FILE ON ASCENDING KEY LOAN-WHO
               INPUT PROCEDURE IS PICK-LOANS
               OUTPUT PROCEDURE IS SHOW-BORROWERS.

       PICK-LOANS.
           PERFORM FIRST-TOOL
           PERFORM UNTIL NO-TOOL
               IF NOT ON-THE-SHELF
                   PERFORM WORK-OUT-FINE
                   MOVE BORROWER TO LOAN-WHO
                   MOVE FINE TO LOAN-FINE
                   RELEASE LOAN
               END-IF
               PERFORM NEXT-TOOL
           END-PERFORM.

       SHOW-BORROWERS.
           SET NO-MORE-LOANS TO FALSE
           PERFORM NEXT-LOAN
           PERFORM ONE-BORROWER UNTIL NO-MORE-LOANS.

       ONE-BORROWER.
           MOVE LOAN-WHO TO THIS-WHO
           MOVE 0 TO TOOLS-HELD OWED
           PERFORM UNTIL NO-MORE-LOANS OR LOAN-WHO NOT = THIS-WHO
               ADD 1 TO TOOLS-HELD
               ADD LOAN-FINE TO OWED
               PERFORM NEXT-LOAN
           END-PERFORM
           MOVE OWED TO MONEY-OUT
           DISPLAY THIS-WHO TOOLS-HELD ' out ' MONEY-OUT.

       NEXT-LOAN.
           RETURN WORK-FILE
               AT END SET NO-MORE-LOANS TO TRUE
           END-RETURN.

      * Only the paragraphs below read and write the file of tools.
       FIND-TOOL.
           MOVE FUNCTION UPPER-CASE(WHICH-TOOL) TO TOOL-CODE
           READ TOOL-FILE
           PERFORM CHECK-STATUS.

       FIRST-TOOL.
           MOVE LOW-VALUES TO TOOL-CODE
           START TOOL-FILE KEY IS >= TOOL-CODE
           PERFORM CHECK-STATUS
           IF TOOL-OK
               PERFORM NEXT-TOOL
           END-IF.

       NEXT-TOOL.
           READ TOOL-FILE NEXT
           PERFORM CHECK-STATUS.

       SAVE-TOOL.
           REWRITE TOOL
           PERFORM CHECK-STATUS.

       CHECK-STATUS.
           IF NOT TOOL-OK AND NOT NO-TOOL
               DISPLAY 'File trouble, status ' TOOL-STATUS
               MOVE 8 TO RETURN-CODE
               STOP RUN
           END-IF.
