      * Leaves out a last caller with no minutes.
      * refused: many long calls
       IDENTIFICATION DIVISION.
       PROGRAM-ID. PHONEBILL.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT CALL-FILE ASSIGN TO 'calls.txt'
               ORGANIZATION IS LINE SEQUENTIAL.

       DATA DIVISION.
       FILE SECTION.
       FD  CALL-FILE.
       01  CALL-RECORD.
           05 CALLER              PIC X(6).
           05 MINUTES             PIC 999.

       WORKING-STORAGE SECTION.
       01  FILE-FLAG              PIC X VALUE 'N'.
           88 NO-MORE             VALUE 'Y'.
       01  THIS-CALLER            PIC X(6).
       01  CALLER-CALLS           PIC 99.
       01  CALLER-MINUTES         PIC 9(4).
       01  ALL-MINUTES            PIC 9(5) VALUE 0.

       PROCEDURE DIVISION.
           OPEN INPUT CALL-FILE
           PERFORM READ-CALL
           move caller to this-caller
           initialize caller-calls caller-minutes
           perform until no-more
               if caller not = this-caller
                   perform show-caller
                   move caller to this-caller
                   move zero to caller-calls caller-minutes
               end-if
               add 1 to caller-calls
               add minutes to caller-minutes all-minutes
               perform read-call
           end-perform
           if caller-minutes > 0 perform show-caller end-if
           DISPLAY 'In all ' ALL-MINUTES ' min'
           CLOSE CALL-FILE
           STOP RUN.

       SHOW-CALLER.
           DISPLAY THIS-CALLER CALLER-CALLS ' calls '
               CALLER-MINUTES ' min'.

       READ-CALL.
           READ CALL-FILE
               AT END SET NO-MORE TO TRUE
           END-READ.
