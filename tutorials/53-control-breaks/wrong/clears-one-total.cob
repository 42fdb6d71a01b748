      * Clears the minutes for each caller, but not the calls.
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
       01  CALLER-CALLS           PIC 99 VALUE 0.
       01  CALLER-MINUTES         PIC 9(4).
       01  ALL-MINUTES            PIC 9(5) VALUE 0.

       PROCEDURE DIVISION.
           OPEN INPUT CALL-FILE
           PERFORM READ-CALL
           PERFORM ONE-CALLER UNTIL NO-MORE
           DISPLAY 'In all ' ALL-MINUTES ' min'
           CLOSE CALL-FILE
           STOP RUN.

       ONE-CALLER.
           MOVE CALLER TO THIS-CALLER
           MOVE 0 TO CALLER-MINUTES
           PERFORM UNTIL NO-MORE OR CALLER NOT = THIS-CALLER
               ADD 1 TO CALLER-CALLS
               ADD MINUTES TO CALLER-MINUTES
               PERFORM READ-CALL
           END-PERFORM
           PERFORM SHOW-CALLER
           ADD CALLER-MINUTES TO ALL-MINUTES.

       SHOW-CALLER.
           DISPLAY THIS-CALLER CALLER-CALLS ' calls '
               CALLER-MINUTES ' min'.

       READ-CALL.
           READ CALL-FILE
               AT END SET NO-MORE TO TRUE
           END-READ.
