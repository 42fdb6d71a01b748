      * Does not stop after three.
      * refused: a game with five scores
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TOPTHREE.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT SCORE-FILE ASSIGN TO 'scores.txt'
               ORGANIZATION IS LINE SEQUENTIAL.
           SELECT WORK-FILE ASSIGN TO 'sortwork'.

       DATA DIVISION.
       FILE SECTION.
       FD  SCORE-FILE.
       01  SCORE-RECORD.
           05 GAME                PIC X(8).
           05 RESULT              PIC X(10).
       SD  WORK-FILE.
       01  WORK-RECORD.
           05 PLAYER              PIC X(4).
           05 POINTS              PIC 9(6).

       WORKING-STORAGE SECTION.
       01  GAME-WANTED            PIC X(8).
       01  SCORE-FLAG             PIC X VALUE 'N'.
           88 NO-MORE-SCORES      VALUE 'Y'.

       PROCEDURE DIVISION.
           DISPLAY 'Game? ' WITH NO ADVANCING
           ACCEPT GAME-WANTED
           SORT WORK-FILE ON DESCENDING KEY POINTS
                          ON ASCENDING KEY PLAYER
               INPUT PROCEDURE IS PICK-SCORES
               OUTPUT PROCEDURE IS SHOW-BEST
           DISPLAY 'Insert coin'
           STOP RUN.

       PICK-SCORES.
           OPEN INPUT SCORE-FILE
           PERFORM UNTIL NO-MORE-SCORES
               READ SCORE-FILE
                   AT END
                       SET NO-MORE-SCORES TO TRUE
                   NOT AT END
                       IF GAME = GAME-WANTED
                           RELEASE WORK-RECORD FROM RESULT
                       END-IF
               END-READ
           END-PERFORM
           CLOSE SCORE-FILE.

       SHOW-BEST.
           PERFORM 99 TIMES
               RETURN WORK-FILE
                   AT END EXIT PERFORM
               END-RETURN
               DISPLAY PLAYER POINTS
           END-PERFORM.
