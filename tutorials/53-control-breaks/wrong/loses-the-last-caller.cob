      * Shows a caller only when another one follows.
      * refused: three callers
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
           MOVE CALLER TO THIS-CALLER
           MOVE 0 TO CALLER-CALLS CALLER-MINUTES
           PERFORM ONE-CALL UNTIL NO-MORE
           DISPLAY 'In all ' ALL-MINUTES ' min'
           CLOSE CALL-FILE
           STOP RUN.

       ONE-CALL.
           IF CALLER NOT = THIS-CALLER
               PERFORM SHOW-CALLER
               MOVE CALLER TO THIS-CALLER
               MOVE 0 TO CALLER-CALLS CALLER-MINUTES
           END-IF
           ADD 1 TO CALLER-CALLS
           ADD MINUTES TO CALLER-MINUTES ALL-MINUTES
           PERFORM READ-CALL.

       SHOW-CALLER.
           DISPLAY THIS-CALLER CALLER-CALLS ' calls '
               CALLER-MINUTES ' min'.

       READ-CALL.
           READ CALL-FILE
               AT END SET NO-MORE TO TRUE
           END-READ.
