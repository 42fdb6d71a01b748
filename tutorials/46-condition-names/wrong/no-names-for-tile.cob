      * Lists the letters in the EVALUATE, and gives TILE no condition
      * names.
      * refused: 88
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TILES.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  WORD.
           05 LETTER              PIC X OCCURS 12 TIMES.
       01  TILE                   PIC X.
       01  WORD-FLAG              PIC X VALUE 'N'.
           88 SPOILED             VALUE 'Y'.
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
           EVALUATE TILE
               WHEN 'A' WHEN 'E' WHEN 'I' WHEN 'O' WHEN 'U'
                   ADD 1 TO SCORE
               WHEN 'J' WHEN 'Q' WHEN 'X' WHEN 'Z'
                   ADD 8 TO SCORE
               WHEN 'A' THRU 'Z'
                   ADD 2 TO SCORE
               WHEN SPACE
                   CONTINUE
               WHEN OTHER
                   SET SPOILED TO TRUE
           END-EVALUATE.
