      * Refuses the best throw on the board.
      * refused: a bust on the way
       IDENTIFICATION DIVISION.
       PROGRAM-ID. DARTS.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  TO-GO                  PIC 999 VALUE 101.
       01  DART                   PIC 999.

       PROCEDURE DIVISION.
           PERFORM UNTIL TO-GO = 0
               DISPLAY 'Throw? ' WITH NO ADVANCING
               ACCEPT DART
               EVALUATE TRUE
                   WHEN DART >= 60
                       DISPLAY 'No such throw'
                   WHEN DART > TO-GO
                       DISPLAY 'Bust'
                   WHEN DART = TO-GO
                       MOVE 0 TO TO-GO
                       DISPLAY 'Game over'
                   WHEN OTHER
                       SUBTRACT DART FROM TO-GO
                       DISPLAY TO-GO ' left'
               END-EVALUATE
           END-PERFORM
           STOP RUN.
