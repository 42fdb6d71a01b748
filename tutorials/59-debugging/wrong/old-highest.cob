      * Three bugs are mended, but HIGHEST is kept from dive to dive.
      * refused: a poor dive after a good one
       IDENTIFICATION DIVISION.
       PROGRAM-ID. DIVING.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  MARKS.
           05 JUDGE OCCURS 5 TIMES.
              10 MARK             PIC 99.
              10 FILLER           PIC X.
       01  J                      PIC 9.
       01  TOTAL                  PIC 99.
       01  HIGHEST                PIC 99 VALUE 0.
       01  LOWEST                 PIC 99.
       01  SCORE                  PIC Z9.99.

       PROCEDURE DIVISION.
       100-MAIN.
           PERFORM 200-ASK
           PERFORM UNTIL MARKS = SPACES
               PERFORM 300-SCORE-DIVE
               PERFORM 200-ASK
           END-PERFORM
           STOP RUN.

       200-ASK.
           DISPLAY 'Marks? ' WITH NO ADVANCING
           ACCEPT MARKS.

       300-SCORE-DIVE.
           MOVE 0 TO TOTAL
           MOVE 10 TO LOWEST
           PERFORM 400-ONE-MARK THRU 400-EXIT
               VARYING J FROM 1 BY 1 UNTIL J > 5
           COMPUTE SCORE ROUNDED = (TOTAL - HIGHEST - LOWEST) / 3
           DISPLAY 'Score ' SCORE.

       400-ONE-MARK.
           ADD MARK(J) TO TOTAL.
           IF MARK(J) > HIGHEST
               MOVE MARK(J) TO HIGHEST.
           IF MARK(J) < LOWEST
               MOVE MARK(J) TO LOWEST.
       400-EXIT.
           EXIT.
