      * Counts the scores in one digit.
      * refused: a dozen scores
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
       01 E1 PIC X VALUE 'N'.
       01 E2 PIC X VALUE 'N'.
       01 N PIC 9 VALUE 0.
       01  GAME-WANTED            PIC X(8).

       PROCEDURE DIVISION.
           DISPLAY 'Game? ' WITH NO ADVANCING
           ACCEPT GAME-WANTED
           SORT WORK-FILE ON DESCENDING KEY POINTS
            ON ASCENDING KEY PLAYER
            INPUT PROCEDURE IS PICK
            OUTPUT PROCEDURE IS SHOW-THEM
           DISPLAY 'Insert coin'
           STOP RUN.

       PICK.
           OPEN INPUT SCORE-FILE
           PERFORM UNTIL E1 = 'Y'
               READ SCORE-FILE AT END MOVE 'Y' TO E1
               NOT AT END IF GAME = GAME-WANTED
                   RELEASE WORK-RECORD FROM RESULT END-IF
               END-READ
           END-PERFORM
           CLOSE SCORE-FILE.
       SHOW-THEM.
           PERFORM UNTIL E2 = 'Y'
               RETURN WORK-FILE AT END MOVE 'Y' TO E2
               NOT AT END ADD 1 TO N
                   IF N <= 3 DISPLAY PLAYER POINTS END-IF
               END-RETURN
           END-PERFORM.
