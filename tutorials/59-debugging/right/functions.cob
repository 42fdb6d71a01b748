      * Leaves the finding to MAX and MIN, and has no THRU.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. DIVING.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  MARKS.
           05 JUDGE OCCURS 5 TIMES.
              10 MARK             PIC 99.
              10 FILLER           PIC X.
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
           COMPUTE SCORE ROUNDED =
              (MARK(1) + MARK(2) + MARK(3) + MARK(4) + MARK(5)
               - FUNCTION MAX(MARK(1) MARK(2) MARK(3) MARK(4) MARK(5))
               - FUNCTION MIN(MARK(1) MARK(2) MARK(3) MARK(4) MARK(5)))
               / 3
           DISPLAY 'Score ' SCORE.
