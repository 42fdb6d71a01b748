      * Evaluates the throw itself, tests last, and says Game over after
      * the loop.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. DARTS.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  TO-GO                  PIC 999 VALUE 101.
       01  DART                   PIC 999.

       PROCEDURE DIVISION.
           PERFORM WITH TEST AFTER UNTIL TO-GO = 0
               DISPLAY 'Throw? ' WITH NO ADVANCING
               ACCEPT DART
               EVALUATE DART
                   WHEN 61 THRU 999
                       DISPLAY 'No such throw'
                   WHEN 0 THRU TO-GO
                       SUBTRACT DART FROM TO-GO
                       IF TO-GO > 0
                           DISPLAY TO-GO ' left'
                       END-IF
                   WHEN OTHER
                       DISPLAY 'Bust'
               END-EVALUATE
           END-PERFORM
           DISPLAY 'Game over'
           STOP RUN.
