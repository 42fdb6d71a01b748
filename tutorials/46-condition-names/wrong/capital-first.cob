      * Tests for any capital before the vowels and rare letters.
      * refused: rare letters
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TILES.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  WORD.
           05 LETTER              PIC X OCCURS 12 TIMES.
       01  TILE                   PIC X.
           88 VOWEL               VALUE 'A' 'E' 'I' 'O' 'U'.
           88 RARE                VALUE 'J' 'Q' 'X' 'Z'.
           88 CAPITAL             VALUE 'A' THRU 'Z'.
           88 NO-TILE             VALUE SPACE.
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
           EVALUATE TRUE
               WHEN CAPITAL
                   ADD 2 TO SCORE
               WHEN VOWEL
                   ADD 1 TO SCORE
               WHEN RARE
                   ADD 8 TO SCORE
               WHEN NO-TILE
                   CONTINUE
               WHEN OTHER
                   SET SPOILED TO TRUE
           END-EVALUATE.
