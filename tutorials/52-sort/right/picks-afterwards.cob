      * Sorts the whole file, and picks the game as the records return.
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
           05 WORK-GAME           PIC X(8).
           05 PLAYER              PIC X(4).
           05 POINTS              PIC 9(6).

       WORKING-STORAGE SECTION.
       01  GAME-WANTED            PIC X(8).
       01  SHOWN                  PIC 9 VALUE 0.
       01  SCORE-FLAG             PIC X VALUE 'N'.
           88 NO-MORE-SCORES      VALUE 'Y'.

       PROCEDURE DIVISION.
           DISPLAY 'Game? ' WITH NO ADVANCING
           ACCEPT GAME-WANTED
           SORT WORK-FILE ON DESCENDING KEY POINTS
                          ON ASCENDING KEY PLAYER
               USING SCORE-FILE
               OUTPUT PROCEDURE IS SHOW-BEST
           DISPLAY 'Insert coin'
           STOP RUN.

       SHOW-BEST.
           PERFORM NEXT-SCORE
           PERFORM UNTIL NO-MORE-SCORES OR SHOWN = 3
               IF WORK-GAME = GAME-WANTED
                   DISPLAY PLAYER POINTS
                   ADD 1 TO SHOWN
               END-IF
               PERFORM NEXT-SCORE
           END-PERFORM.

       NEXT-SCORE.
           RETURN WORK-FILE
               AT END SET NO-MORE-SCORES TO TRUE
           END-RETURN.
