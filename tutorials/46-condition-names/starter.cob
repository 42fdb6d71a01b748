      * Score a word, tile by tile.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TILES.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  WORD.
           05 LETTER              PIC X OCCURS 12 TIMES.
       01  TILE                   PIC X.
       01  WORD-FLAG              PIC X VALUE 'N'.
       01  SCORE                  PIC 99 VALUE 0.
       01  N                      PIC 99.

       PROCEDURE DIVISION.
           DISPLAY 'Word? ' WITH NO ADVANCING
           ACCEPT WORD
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 12
               MOVE LETTER(N) TO TILE
               PERFORM SCORE-TILE
           END-PERFORM
           IF SPOILED
               DISPLAY 'Capital letters only'
           ELSE
               DISPLAY 'Score ' SCORE
           END-IF
           STOP RUN.

       SCORE-TILE.
      * Score the tile here, in place of CONTINUE.
           CONTINUE.
